// The sources of the methods that a report can use.

export interface Reference {
  /** As in `Traag, Vincent A.` */
  authors: string[];
  year: number;
  title: string;
  /** A work with an `institution` is a technical report, one with a `booktitle` is in proceedings. */
  journal?: string;
  booktitle?: string;
  institution?: string;
  volume?: number;
  number?: string;
  pages?: string;
  doi?: string;
}

const ICWSM = 'Proceedings of the International AAAI Conference on Web and Social Media';

// prettier-ignore
export const REFERENCES = {
  pagerank: {
    authors: ['Page, Lawrence', 'Brin, Sergey', 'Motwani, Rajeev', 'Winograd, Terry'], year: 1999,
    title: 'The PageRank citation ranking: Bringing order to the web',
    institution: 'Stanford InfoLab', number: '1999-66',
  },
  forceAtlas2: {
    authors: ['Jacomy, Mathieu', 'Venturini, Tommaso', 'Heymann, Sebastien', 'Bastian, Mathieu'], year: 2014,
    title: 'ForceAtlas2, a continuous graph layout algorithm for handy network visualization designed for the Gephi software',
    journal: 'PLoS ONE', volume: 9, number: '6', pages: 'e98679', doi: '10.1371/journal.pone.0098679',
  },
  leiden: {
    authors: ['Traag, Vincent A.', 'Waltman, Ludo', 'van Eck, Nees Jan'], year: 2019,
    title: 'From Louvain to Leiden: Guaranteeing well-connected communities',
    journal: 'Scientific Reports', volume: 9, pages: '5233', doi: '10.1038/s41598-019-41695-z',
  },
  modularity: {
    authors: ['Newman, M. E. J.', 'Girvan, M.'], year: 2004,
    title: 'Finding and evaluating community structure in networks',
    journal: 'Physical Review E', volume: 69, number: '2', pages: '026113', doi: '10.1103/PhysRevE.69.026113',
  },
  assortativity: {
    authors: ['Newman, M. E. J.'], year: 2003,
    title: 'Mixing patterns in networks',
    journal: 'Physical Review E', volume: 67, number: '2', pages: '026126', doi: '10.1103/PhysRevE.67.026126',
  },
  multilevel: {
    authors: ['Karypis, George', 'Kumar, Vipin'], year: 1998,
    title: 'A fast and high quality multilevel scheme for partitioning irregular graphs',
    journal: 'SIAM Journal on Scientific Computing', volume: 20, number: '1', pages: '359–392', doi: '10.1137/S1064827595287997',
  },
  eiIndex: {
    authors: ['Krackhardt, David', 'Stern, Robert N.'], year: 1988,
    title: 'Informal networks and organizational crises: An experimental simulation',
    journal: 'Social Psychology Quarterly', volume: 51, number: '2', pages: '123–140', doi: '10.2307/2786835',
  },
  randomWalk: {
    authors: ['Garimella, Kiran', 'De Francisci Morales, Gianmarco', 'Gionis, Aristides', 'Mathioudakis, Michael'], year: 2018,
    title: 'Quantifying controversy on social media',
    journal: 'ACM Transactions on Social Computing', volume: 1, number: '1', pages: '1–27', doi: '10.1145/3140565',
  },
  rewiring: {
    authors: ['Maslov, Sergei', 'Sneppen, Kim'], year: 2002,
    title: 'Specificity and stability in topology of protein networks',
    journal: 'Science', volume: 296, number: '5569', pages: '910–913', doi: '10.1126/science.1065103',
  },
  excess: {
    authors: ['Salloum, Ali', 'Chen, Ted Hsuan Yun', 'Kivelä, Mikko'], year: 2022,
    title: 'Separating polarization from noise: Comparison and normalization of structural polarization measures',
    journal: 'Proceedings of the ACM on Human-Computer Interaction', volume: 6, number: 'CSCW1', pages: '115', doi: '10.1145/3512962',
  },
  logOdds: {
    authors: ['Monroe, Burt L.', 'Colaresi, Michael P.', 'Quinn, Kevin M.'], year: 2008,
    title: "Fightin' words: Lexical feature selection and evaluation for identifying the content of political conflict",
    journal: 'Political Analysis', volume: 16, number: '4', pages: '372–403', doi: '10.1093/pan/mpn018',
  },
  coordination: {
    authors: ['Pacheco, Diogo', 'Hui, Pik-Mai', 'Torres-Lugo, Christopher', 'Truong, Bao Tran', 'Flammini, Alessandro', 'Menczer, Filippo'], year: 2021,
    title: 'Uncovering coordinated networks on social media: Methods and case studies',
    journal: ICWSM, volume: 15, number: '1', pages: '455–466', doi: '10.1609/icwsm.v15i1.18075',
  },
  vader: {
    authors: ['Hutto, C. J.', 'Gilbert, Eric'], year: 2014,
    title: 'VADER: A parsimonious rule-based model for sentiment analysis of social media text',
    journal: ICWSM, volume: 8, number: '1', pages: '216–225', doi: '10.1609/icwsm.v8i1.14550',
  },
  afinn: {
    authors: ['Nielsen, Finn Årup'], year: 2011,
    title: 'A new ANEW: Evaluation of a word list for sentiment analysis in microblogs',
    booktitle: "Proceedings of the ESWC2011 Workshop on 'Making Sense of Microposts', CEUR Workshop Proceedings", volume: 718, pages: '93–98',
  },
} satisfies Record<string, Reference>;

const surnamesOf = ({ authors }: Reference): string[] => authors.map((author) => author.split(',')[0]);

/** As in `Traag et al. 2019`. */
export function citationOf(reference: Reference): string {
  const surnames = surnamesOf(reference);
  return `${surnames.length > 2 ? `${surnames[0]} et al.` : surnames.join(' and ')} ${reference.year}`;
}

/** An entry of a list of references, without its DOI. */
export function entryOf(reference: Reference): string {
  const { authors, year, title, journal, booktitle, institution, volume, number, pages } = reference;
  const issue = number === undefined ? '' : `(${number})`;
  const place = institution
    ? `Technical report ${number}, ${institution}`
    : `${journal ?? booktitle} ${volume}${issue}, ${pages}`;
  return `${authors.join('; ')} (${year}). ${title}. ${place}.`;
}

/** Classic BibTeX reads only ASCII. */
const inTex = (text: string): string => text.replaceAll('ä', '{\\"a}').replaceAll('Å', '{\\AA}').replaceAll('–', '--');

export function bibtexOf(reference: Reference): string {
  const { authors, title, ...rest } = reference;
  const type = reference.journal ? 'article' : reference.institution ? 'techreport' : 'inproceedings';
  // The inner braces keep the capitals of names such as PageRank.
  const fields = Object.entries({ author: authors.join(' and '), title: `{${title}}`, ...rest });
  const lines = fields.map(([name, value]) => `  ${name} = {${inTex(String(value))}}`);
  return `@${type}{${surnamesOf(reference)[0].toLowerCase()}${reference.year},\n${lines.join(',\n')}\n}`;
}
