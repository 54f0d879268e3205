import type { Claim } from '../claims';
import type { Catalog } from '../fields';
import type { NamingDialect } from '../readings';
import { findComposed } from './all-of';
import { findDynamicallyBound } from './dynamic-ref';
import { of } from './of';
import { prefix } from './prefix';
import { separated } from './separated';
import { suffix } from './suffix';

/** Those that show in a schema's structure, whatever its name. */
export const STRUCTURAL_DIALECTS: ((catalog: Catalog) => Claim[])[] = [findDynamicallyBound, findComposed];

/** Those that flatten a generic into a name that a person might also write. The earlier wins a tie. */
export const FLAT_DIALECTS: NamingDialect[] = [of, suffix, separated, prefix];
