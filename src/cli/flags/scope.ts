import { SCOPE_OPTIONS } from '../../session/options';
import { flagsFor } from './from-options';

export const scopeFlags = flagsFor(SCOPE_OPTIONS);
