import { integers, type Interval, RangeSet, reals } from 'rangekit';
import { Timeline } from 'rangekit/react';
import { useState } from 'react';

const axis = { from: 0, to: 12 };

function factsOf(interval: Interval<number>) {
  return {
    toString: interval.toString(),
    canonical: interval.canonical().toString(),
    size: interval.size,
    min: interval.min ?? 'none',
    max: interval.max ?? 'none',
  };
}

export function Explorer({ lower = 3, upper = 8 }) {
  const [real, setReal] = useState(() => reals.openClosed(Math.min(lower, upper), Math.max(lower, upper)));
  // The same ends, read as integers.
  const whole = integers.parse(real.toString());
  const toggle = (lowerOpen: boolean, upperOpen: boolean) =>
    setReal(reals.parse(`${lowerOpen ? '(' : '['}${real.lower}, ${real.upper}${upperOpen ? ')' : ']'}`));

  return (
    <>
      <Timeline
        aria-label="The interval"
        value={RangeSet.of(real)}
        onChange={(next) => !next.isEmpty && setReal(next.hull)}
        bounds={axis}
        defaultView={{ from: -0.5, to: 12.5 }}
        step={1}
        controls={false}
      />
      <div className="row">
        <button
          className="rk-button"
          aria-pressed={!real.lowerOpen}
          onClick={() => toggle(!real.lowerOpen, real.upperOpen)}
        >
          Include {real.lower}
        </button>
        <button
          className="rk-button"
          aria-pressed={!real.upperOpen}
          onClick={() => toggle(real.lowerOpen, !real.upperOpen)}
        >
          Include {real.upper}
        </button>
      </div>
      <div className="columns">
        {[real, whole].map((interval) => (
          <section key={interval.domain.name} className="card" aria-label={interval.domain.name}>
            <h2>On {interval.domain.name}</h2>
            <table className="facts">
              <tbody>
                {Object.entries(factsOf(interval)).map(([name, value]) => (
                  <tr key={name}>
                    <th scope="row">{name}</th>
                    <td className="code">{value}</td>
                  </tr>
                ))}
                <tr>
                  <th scope="row">{interval.domain.isDiscrete ? 'members' : 'step(0.5)'}</th>
                  <td className="code">
                    {[...interval.step(interval.domain.isDiscrete ? 1 : 0.5)].join(', ') || 'none'}
                  </td>
                </tr>
              </tbody>
            </table>
          </section>
        ))}
      </div>
    </>
  );
}
