import { compactLake } from '../../src/engines/lake/compact';
import { DuckDbBackend } from '../../src/engines/lake/duckdb-backend';
import { LakeEngine } from '../../src/engines/lake/lake-engine';

export const openLake = (lake, backend) => LakeEngine.open(lake, { access: 'write' }, backend);

/** A lake that is compacted after every second import, so that questions meet parts, merged tables and both. */
export async function openCompactingLake(lake, backend = DuckDbBackend.open) {
  let engine = await openLake(lake, backend);
  let imports = 0;
  async function store(...args) {
    const kept = await engine.store(...args);
    if (imports++ % 2 > 0) return kept;
    await compactLake(lake, { grace: 0 }, backend);
    engine = await openLake(lake, backend);
    return kept;
  }
  return new Proxy({}, { get: (_target, name) => (name === 'store' ? store : engine[name]?.bind(engine)) });
}
