import type { ReactNode } from 'react';
import { LoadingState, Page } from '../../../ui/index.js';
import { useCategories } from '../categories.js';
import { Sections } from '../sections.js';
import { DropZone, UploadButton } from '../upload/drop-zone.js';
import { UploadList } from '../upload/upload-list.js';
import { Results } from './results.js';
import { SearchForm } from './search-form.js';
import { statementOf } from './search.js';
import { useSearch } from './use-search.js';
import './search.css';

export function SearchPage(): ReactNode {
  const { applied, draft, change } = useSearch();
  const tree = useCategories();
  const categories = tree.data ?? [];
  const needsTree = applied.category && !tree.data && !tree.error;
  return (
    <Page
      title="Library"
      description="Uploads, recordings, clips and edits"
      className="library-page"
      actions={<UploadButton label="Upload" />}
    >
      <Sections current="media" />
      <UploadList />
      <SearchForm search={draft} categories={categories} onChange={change} />
      {needsTree ? <LoadingState /> : <Results search={applied} statement={statementOf(applied, categories)} />}
      <DropZone />
    </Page>
  );
}
