import { ChevronDown, ChevronUp, Funnel, Search, X } from 'lucide-react';
import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { actions, coalesce } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useCan,
  useI18n,
  useIsLazy,
  useShellState,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { IconButton } from '../../ui/Button.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { useDelay } from '../../ui/use-delay.ts';
import { QuickSearchContext } from './context.ts';
import { canStep } from './progress.ts';
import { QUICK_SEARCH_STRINGS } from './strings.ts';

export function SearchBox(): ReactNode {
  const words = useStrings(QUICK_SEARCH_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const store = useShellStore();
  const i18n = useI18n();
  const mayFilter = useCan('quickSearch_edit');
  const isLazy = useIsLazy();
  const { quickSearchApi, progress } = useFeature(QuickSearchContext);
  const {
    searchText = '',
    filterRows = false,
    quickSearchDebounceTime = 250,
  } = useShellState((state) => state.quickSearch);
  const { groupBy, pivot } = useView();
  const found = useSignal(progress.found);
  const [draft, setDraft] = useState<string>();
  const input = useRef<HTMLInputElement>(null);
  const delay = useDelay();

  const onType = (text: string): void => {
    setDraft(text);
    delay.schedule(() => {
      store.dispatch(coalesce(actions.updateQuickSearch({ searchText: text || undefined }), 'quick-search'));
      setDraft(undefined);
    }, quickSearchDebounceTime);
  };
  const clear = (): void => {
    onType('');
    delay.flush();
    input.current?.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, nativeEvent } = event;
    if (nativeEvent.isComposing) return;
    // In an empty box Escape has nothing to do, and is left to a host's dialog.
    if (key === 'Escape' && (draft ?? searchText)) {
      event.preventDefault();
      event.stopPropagation();
      clear();
    }
    if (key !== 'Enter') return;
    delay.flush();
    // A server's matches cannot be stepped through, so they are brought to the user.
    if (isLazy && mayFilter && quickSearchApi.getSearchText()) quickSearchApi.setFilterRows(true);
    else if (shiftKey) quickSearchApi.goToPreviousMatch();
    else quickSearchApi.goToNextMatch();
  };
  const getStatus = (): string | undefined => {
    if (!found) return undefined;
    const count = found.count.toLocaleString(i18n.locale) + (found.isComplete ? '' : '+');
    if (found.index !== undefined)
      return words.position((found.index + 1).toLocaleString(i18n.locale), count);
    const mayHideRows = groupBy.length > 0 || !!pivot || !!store.view.isTree;
    return mayHideRows ? words.countOnShow(count) : words.count(count);
  };
  const text = draft ?? searchText;
  const tools = (
    <>
      <span role="status" aria-busy={found && !found.isComplete}>
        {getStatus()}
      </span>
      {canStep(store.state, isLazy) && (
        <>
          <IconButton
            size="small"
            icon={<ChevronUp />}
            label={words.previous}
            disabled={!found?.count}
            onClick={quickSearchApi.goToPreviousMatch}
          />
          <IconButton
            size="small"
            icon={<ChevronDown />}
            label={words.next}
            disabled={!found?.count}
            onClick={quickSearchApi.goToNextMatch}
          />
        </>
      )}
      {text && (
        <>
          {mayFilter && (
            <IconButton
              size="small"
              icon={<Funnel />}
              label={pivot ? words.filterPivot : words.filterRows}
              aria-pressed={filterRows}
              onClick={() => quickSearchApi.setFilterRows(!filterRows)}
            />
          )}
          <IconButton size="small" icon={<X />} label={words.clear} onClick={clear} />
        </>
      )}
    </>
  );
  return (
    <TextInput
      role="searchbox"
      className="gs-quick-search"
      aria-label={words.title}
      placeholder={common.search}
      inputRef={input}
      before={<Search />}
      after={tools}
      value={text}
      onChange={onType}
      onKeyDown={onKeyDown}
      onBlur={delay.flush}
    />
  );
}
