import type { Catalog } from '../catalog';
import type { Claim } from '../claims';
import type { FlatDialect } from '../flat-names';
import type { GeneratedDialect } from '../generated-names';
import { findInlineEnvelopes } from './all-of';
import { brackets } from './brackets';
import { drf } from './drf';
import { dropshot } from './dropshot';
import { findDynamicallyBound } from './dynamic-ref';
import { findHateoasModels } from './hateoas';
import { findLitestarPages } from './litestar';
import { of } from './of';
import { prefix } from './prefix';
import { schemars } from './schemars';
import { punctuated, separated } from './separated';
import { suffix } from './suffix';
import { utoipa } from './utoipa';

/** Dialects that are recognised by a schema's structure. */
export const STRUCTURAL_DIALECTS: ((catalog: Catalog) => Claim[])[] = [
  findDynamicallyBound,
  findInlineEnvelopes,
  findHateoasModels,
  findLitestarPages,
];

/** Dialects whose names only a generator writes. If two can read a name, the earlier wins. */
export const GENERATED_DIALECTS: GeneratedDialect[] = [brackets, dropshot, drf, schemars, punctuated, utoipa];

/** Dialects whose names a person might also write. A spec has one of them at most, and the earlier wins a tie. */
export const FLAT_DIALECTS: FlatDialect[] = [of, suffix, separated, prefix];
