import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { getView } from '../../../../state/index.ts';
import { writeClipboard } from '../../../base/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Field } from '../../ui/Field.tsx';
import { TextInput } from '../../ui/TextInput.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { SharingContext } from './context.ts';
import { createLink } from './link.ts';
import type { SharingServices } from './services.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';

function tryLink(
  services: SharingServices,
  viewId: string | undefined,
): { name: string; link?: string; error?: string } {
  const { id, label: name = id } = getView(services.store.state, viewId);
  try {
    return { name, link: createLink(services, id) };
  } catch (error) {
    return { name, error: errorText(error) };
  }
}

/** Copies the link as it appears. It is shown too, for a browser that allows copying only by a click or by the keys. */
function LinkBox({ name, link }: { name: string; link: string }): ReactNode {
  const words = useStrings(SHARING_LAZY_STRINGS);
  const input = useRef<HTMLInputElement>(null);
  const [status, setStatus] = useState<'copied' | 'copyBlocked'>();
  const copy = useCallback(() => {
    if (!input.current) return;
    input.current.select();
    writeClipboard(input.current, { 'text/plain': link }).then(
      () => setStatus('copied'),
      () => setStatus('copyBlocked'),
    );
  }, [link]);
  useEffect(copy, [copy]);
  return (
    <>
      <Field label={words.linkTo(name)} hint={words.linkHint}>
        <TextInput
          readOnly
          inputRef={input}
          value={link}
          onChange={() => {}}
          onFocus={({ target }) => target.select()}
        />
      </Field>
      <div className="gs-inline">
        <Button onClick={copy}>{words.copyLink}</Button>
        <span role="status" className="gs-muted">
          {status && words[status]}
        </span>
      </div>
    </>
  );
}

/** Shows a link that carries a view, by default the current one. */
export function LinkDialog({ argument: viewId, onClose }: DialogProps<string | undefined>): ReactNode {
  const words = useStrings(SHARING_LAZY_STRINGS);
  const common = useStrings(COMMON_STRINGS);
  const { sharingServices } = useFeature(SharingContext);
  const [{ name, link, error }] = useState(() => tryLink(sharingServices, viewId));
  const footer = (
    <Button variant="contained" onClick={onClose}>
      {common.done}
    </Button>
  );
  return (
    <Dialog title={words.copyLink} size="small" footer={footer} onClose={onClose}>
      {link ? <LinkBox name={name} link={link} /> : <Notice type="error">{error}</Notice>}
    </Dialog>
  );
}
