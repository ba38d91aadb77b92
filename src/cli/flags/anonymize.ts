import { ANONYMIZE_OPTION } from '../../session/options';
import { flagsFor } from './from-options';

export const anonymizeFlag = flagsFor(ANONYMIZE_OPTION);
