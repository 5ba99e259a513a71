import axe from 'axe-core';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, vi } from 'vitest';
import { frame } from './input.js';

/** Fails with axe's findings for an element, once its animations have settled. */
export async function expectAccessible(element) {
  await Promise.allSettled(document.getAnimations().filter(endsByItself).map(finished));
  const { violations } = await axe.run(element);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html + node.failureSummary)}`)).toEqual(
    [],
  );
}

const endsByItself = (animation) => animation.effect.getComputedTiming().endTime !== Infinity;
const finished = (animation) => animation.finished;

/** Renders to HTML, runs `between`, hydrates, and fails on any warning. Returns the container and the server's HTML. */
export async function expectHydrates(element, between = async () => {}) {
  const errors = vi.spyOn(console, 'error');
  const recovered = [];
  const html = renderToString(element);
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html;
  await between();
  const root = hydrateRoot(container, element, { onRecoverableError: (error) => recovered.push(error) });
  onTestFinished(() => {
    root.unmount();
    container.remove();
    errors.mockRestore();
  });
  await frame();
  await frame();
  expect([...recovered, ...errors.mock.calls]).toEqual([]);
  return { container, html };
}
