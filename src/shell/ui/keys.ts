import type { KeyboardEvent } from 'react';
import { isElement } from '../../base/index.ts';

/** Keeps Enter in one of our fields from submitting a form of the host's. A dialog's own form is still submitted. */
export function preventHostSubmit(event: KeyboardEvent): void {
  const { key, target } = event;
  if (key !== 'Enter' || !isElement(target) || !target.matches('input, select')) return;
  const form = target.closest('form');
  if (form && !form.matches('.gs-dialog > form')) event.preventDefault();
}
