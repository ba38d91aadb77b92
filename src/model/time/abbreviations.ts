// `Intl` accepts three-letter names in senses that few mean, such as BST for Bangladesh and AST for Alaska.

/** The zones that people mean by an abbreviation. */
// prettier-ignore
const MEANINGS = new Map(Object.entries({
  ACT: ['Australia/Darwin', 'America/Rio_Branco'],
  ART: ['America/Argentina/Buenos_Aires', 'Africa/Cairo'],
  AST: ['America/Halifax', 'Asia/Riyadh', 'America/Anchorage'],
  BST: ['Europe/London', 'Asia/Dhaka'],
  CDT: ['America/Chicago', 'America/Havana'],
  CST: ['America/Chicago', 'Asia/Shanghai', 'America/Havana'],
  ECT: ['Europe/Paris', 'America/Guayaquil'],
  GST: ['Asia/Dubai', 'Atlantic/South_Georgia'],
  IST: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  NST: ['America/St_Johns', 'Pacific/Auckland'],
  PST: ['America/Los_Angeles', 'Asia/Manila', 'Asia/Karachi'],
  SST: ['Asia/Singapore', 'Pacific/Pago_Pago', 'Pacific/Guadalcanal'],
  AEDT: ['Australia/Sydney'], AEST: ['Australia/Sydney', 'Australia/Brisbane'], BRT: ['America/Sao_Paulo'],
  CEST: ['Europe/Berlin'], EDT: ['America/New_York'], EEST: ['Europe/Athens'], KST: ['Asia/Seoul'],
  MDT: ['America/Denver'], MSK: ['Europe/Moscow'], PDT: ['America/Los_Angeles'], SGT: ['Asia/Singapore'],
}));

/** Three-letter names that are IANA's own, or that have one meaning, which `Intl` shares. */
const CLEAR = new Set('UTC UCT GMT CET EET MET WET EST MST HST PRC ROC ROK JST EAT CAT'.split(' '));

/** The zones to suggest for a name that is too unclear to accept, or nothing if it is not such a name. */
export function zonesMeantBy(name: string): string[] | undefined {
  const upper = name.trim().toUpperCase();
  return MEANINGS.get(upper) ?? (/^[A-Z]{3}$/.test(upper) && !CLEAR.has(upper) ? [] : undefined);
}
