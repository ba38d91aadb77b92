import type { Scope } from '../scope/scope';
import { checkScope, fieldsOfScope } from '../scope/scope';
import type { NeededFields } from '../session/needed-fields';
import type { OpenOptions } from '../session/session';
import { Session } from '../session/session';
import { withProgress } from './progress';
import { watchingSpark } from './spark';

/** Opens the files or the store that the flags name for some work. Slips in the flags are caught before the reading. */
export async function withSession<Result>(
  options: OpenOptions & NeededFields & Scope,
  work: (session: Session) => Promise<Result>,
  mostInMemory?: number,
): Promise<Result> {
  await checkScope(options);
  const fields = options.fields && [...options.fields, ...fieldsOfScope(options)];
  return watchingSpark(options, async (watchers) => {
    const session = await withProgress((listeners) =>
      Session.open({ ...options, fields, ...listeners, ...watchers }, mostInMemory),
    );
    try {
      return await work(session);
    } finally {
      await session.close();
    }
  });
}
