import { LINK_OPTIONS } from '../../questions/mentions/links';
import { FILTER_OPTIONS } from '../../session/options';
import { flagsFor } from './from-options';

export const linkFlags = flagsFor(LINK_OPTIONS);
export const filterFlags = flagsFor(FILTER_OPTIONS);
