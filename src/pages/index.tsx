import React, { type ReactNode } from 'react';
import Link from '@docusaurus/Link';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import Layout from '@theme/Layout';
import styles from './index.module.css';

const LAYERS = [
  { role: 'Envelope', type: 'ServiceResponse<T>', path: '' },
  { role: 'Meta', type: 'Meta', path: 'meta' },
  { role: 'Page', type: 'Page<T>', path: 'data' },
  { role: 'Payload', type: 'CustomerDto', path: 'data.content[]' },
];

const PATHS = [
  {
    title: 'Call an API',
    text: 'Each operation has client code that keeps the generics, and a download that runs as it is.',
    to: 'docs/guides/client',
  },
  {
    title: 'Publish your own',
    text: 'Put an OpenAPI file in static/specs. Declare its generics, or let the portal infer them.',
    to: 'docs/guides/server',
  },
  {
    title: 'Look up an error',
    text: 'Every error code has an address, a meaning and a list of the operations that raise it.',
    to: 'api/problems',
  },
];

function Comparison(): ReactNode {
  return (
    <div className={styles.comparison}>
      <div className={styles.flat}>
        <small>The spec says</small>
        <code>ServiceResponsePageCustomerDto</code>
      </div>
      <div className={styles.real}>
        <small>You read</small>
        <code>
          <span className={styles.envelope}>ServiceResponse</span>&lt;
          <span className={styles.page}>Page</span>&lt;
          <span className={styles.payload}>CustomerDto</span>&gt;&gt;
        </code>
        <ul className={styles.layers}>
          {LAYERS.map(({ role, type, path }) => (
            <li key={role}>
              <b>{role}</b> <code className={styles[role.toLowerCase()]}>{type}</code>{' '}
              {path && <span>at {path}</span>}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

export default function Home(): ReactNode {
  // Link would take `/api/problems` to have the base URL already, in a site under `/api/`.
  const { tagline, baseUrl } = useDocusaurusContext().siteConfig;
  return (
    <Layout description={tagline}>
      <main className={styles.home}>
        <div className={styles.hero}>
          <div>
            <h1>{tagline}</h1>
            <p>
              OpenAPI flattens every generic into one long name. This portal puts the angle brackets back,
              folds the envelope away and opens at the payload.
            </p>
            <div className={styles.actions}>
              <Link className="button button--primary button--lg" to={`${baseUrl}api`}>
                Browse the APIs
              </Link>
              <Link to={`${baseUrl}docs/guides`}>Read the guides</Link>
            </div>
          </div>
          <Comparison />
        </div>
        <div className={styles.paths}>
          {PATHS.map(({ title, text, to }) => (
            <Link key={to} to={baseUrl + to}>
              <h2>{title}</h2>
              <p>{text}</p>
            </Link>
          ))}
        </div>
      </main>
    </Layout>
  );
}
