// Runs in the browser: hydrates the server's HTML, and notes each change.
import 'rangekit/styles.css';
import { RangeSet } from 'rangekit';
import { AvailabilityCalendar } from 'rangekit/react';
import { useEffect } from 'react';
import { hydrateRoot } from 'react-dom/client';

function Page({ onReady, defaultValue, ...props }) {
  useEffect(() => void requestAnimationFrame(onReady), [onReady]);
  const onChange = (next) => (window.changed = String(next));
  return (
    <AvailabilityCalendar
      {...props}
      defaultValue={defaultValue && RangeSet.fromJSON(defaultValue)}
      onChange={onChange}
    />
  );
}

window.hydrate = (props) =>
  new Promise((resolve) => hydrateRoot(document.querySelector('main'), <Page {...props} onReady={resolve} />));
