import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import Translate, { translate } from '@docusaurus/Translate';
import Code from '@theme/OpenApi/common/Code';
import Constraints from '@theme/OpenApi/schema/Constraints';
import EnumValues from '@theme/OpenApi/schema/EnumValues';
import Fields from '@theme/OpenApi/Fields';
import Fold from '@theme/OpenApi/common/Fold';
import ParameterNotes from '@theme/OpenApi/schema/ParameterNotes';
import Prose from '@theme/OpenApi/common/Prose';
import RowGroup from '@theme/OpenApi/schema/RowGroup';
import Variants from '@theme/OpenApi/schema/Variants';
import type { Value as ValueData } from 'docusaurus-plugin-openapi-generics/page-data';
import { isIdentifier } from '@theme/OpenApi/Fields/marks';
import { listChoices, listRows } from '@theme/OpenApiInternals';
import styles from './styles.module.css';

export interface Props {
  value: ValueData;
  /** The value belongs to a field, so its own fields and variants are folded. */
  nested?: boolean;
  /** The value belongs to a variant, which is already inside a fold. */
  variant?: boolean;
  /** The value shares its page with others, so the end of a very long list of fields is folded. */
  brief?: boolean;
}

const MOST_FIELDS_UNFOLDED = 24;
const FIELDS_BEFORE_FOLD = 12;

function Continued({ value: { type, continued }, variant }: Props): ReactNode {
  if (!continued) return null;
  const { reason, href } = continued;
  const isLinked = type.some((piece) => typeof piece !== 'string' && 'href' in piece && piece.href === href);
  // The type's name already leads there.
  if (isLinked && (reason === 'budget' || variant)) return null;
  return (
    <Link className={styles.continued} to={href}>
      {href.startsWith('#') ? (
        <Translate id="openapiGenerics.value.shownElsewhere">See its fields elsewhere on this page</Translate>
      ) : reason === 'recursive' ? (
        <Translate id="openapiGenerics.value.recursive">Recursive: see the type’s page</Translate>
      ) : (
        <Translate id="openapiGenerics.value.continued">See its fields on the type’s page</Translate>
      )}
    </Link>
  );
}

/** A request's required fields come first, and none of them is folded. */
function countUnfolded({ value: { fields = [] }, brief }: Props): number {
  if (!brief || fields.length <= MOST_FIELDS_UNFOLDED) return fields.length;
  const firstOptional = fields.findIndex(({ required }) => !required);
  return firstOptional < 0 ? fields.length : Math.max(firstOptional, FIELDS_BEFORE_FOLD);
}

function Rows(props: Props): ReactNode {
  const { value, nested, variant, brief } = props;
  const { fields = [] } = value;
  const unfolded = countUnfolded(props);
  const list = fields.length > 0 && <Fields fields={fields.slice(0, unfolded)} nested={nested || variant} />;
  return (
    <>
      {list && nested ? (
        <Fold
          summary={translate(
            { id: 'openapiGenerics.value.fields', message: 'Fields ({count})' },
            { count: fields.length },
          )}
        >
          {list}
        </Fold>
      ) : (
        list
      )}
      {unfolded < fields.length && (
        <div className={styles.more}>
          <Fold
            summary={translate(
              { id: 'openapiGenerics.value.moreFields', message: 'More fields ({count})' },
              { count: fields.length - unfolded },
            )}
          >
            <Fields fields={fields.slice(unfolded)} />
          </Fold>
        </div>
      )}
      {listChoices(value).map((variants, index) => (
        <Variants
          key={index}
          variants={variants}
          nested={nested}
          further={index > 0}
          open={!nested && !variant && !brief}
        />
      ))}
    </>
  );
}

/** All that is known of a value but its type, which the caller shows. */
export default function Value(props: Props): ReactNode {
  const { value, nested, variant } = props;
  const { title, description, parameter, values, moreExamples, fields, variants, continued } = value;
  const rows = (fields ?? variants) && <Rows {...props} />;
  return (
    <>
      {title && !isIdentifier(title) && <div className={styles.title}>{`${title} `}</div>}
      {description && <Prose html={description} />}
      <Constraints value={value} />
      {parameter && <ParameterNotes notes={parameter} />}
      {values && values.length > 0 && <EnumValues values={values} />}
      {moreExamples
        ?.filter((code) => code.includes('\n'))
        .map((code) => (
          <Fold key={code} summary={<Translate id="openapiGenerics.example">Example</Translate>}>
            <Code syntax={/^[[{]/.test(code) ? 'json' : 'text'} code={code} />
          </Fold>
        ))}
      {rows && !nested && !variant ? (
        <RowGroup rows={listRows(value)} owner={value} folded={countUnfolded(props) < (fields?.length ?? 0)}>
          {rows}
        </RowGroup>
      ) : (
        rows
      )}
      {continued && <Continued {...props} />}
    </>
  );
}
