import type { ComponentType } from 'react';
import ChangelogPage from '@theme/OpenApi/ChangelogPage';
import FailurePage from '@theme/OpenApi/FailurePage';
import GuidePage from '@theme/OpenApi/GuidePage';
import IndexPage from '@theme/OpenApi/IndexPage';
import OperationPage from '@theme/OpenApi/OperationPage';
import OverviewPage from '@theme/OpenApi/OverviewPage';
import ProblemsPage from '@theme/OpenApi/ProblemsPage';
import TypePage from '@theme/OpenApi/TypePage';
import UsagePage from '@theme/OpenApi/UsagePage';
import type { PageComponent } from '@theme/OpenApiPageLoader';

/** The kinds of page share most of their code, so they come in one chunk. */
export const PAGE_COMPONENTS: Record<PageComponent, ComponentType<{ page: never }>> = {
  ChangelogPage,
  FailurePage,
  GuidePage,
  IndexPage,
  OperationPage,
  OverviewPage,
  ProblemsPage,
  TypePage,
  UsagePage,
};
