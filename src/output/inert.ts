/* eslint-disable no-control-regex -- control characters are what this file is about */
const CONTROLS = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;
const DIRECTION_OVERRIDES = /[\u202a-\u202e\u2066-\u2069]/g;
const LINE_BREAKS = /[\t\n\r\u2028\u2029]+/g;

const CONTROL_PICTURES = 0x2400;

/** Shows control characters as their pictures (␛), so that a terminal prints them and does not obey them. */
export const withoutControls = (text: string): string =>
  text.replace(CONTROLS, (control) =>
    control < ' ' ? String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)) : '\ufffd',
  );

/** Text that stays on its line and within its cell. */
export const oneLine = (text: string): string =>
  withoutControls(text).replace(DIRECTION_OVERRIDES, '').replace(LINE_BREAKS, ' ');

/** JSON in which the controls that `JSON.stringify` leaves raw are escaped too. */
export const inertJson = (value: unknown): string =>
  JSON.stringify(value).replace(CONTROLS, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`);
