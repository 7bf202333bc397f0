import { isKeysBox } from '../feedback/focus-mode';
import { handleOf } from '../handle';
import { FIELDS, originOf } from '../page/events';
import { focusedIn, lineage } from '../page/tree';
import { sourceElements, targetElements } from '../registered';
import type { Stepper } from './stepper';

/**
 * Cancels a drag by keys once the user is no longer with it, so that what they type next is not
 * taken for steering: the app has moved the focus away, or has gone to another view. Returns a
 * function that checks this for a key, and says whether the drag goes on.
 */
export function cancelWhenAbandoned(
  { drag, registry, windows }: Stepper,
  focusSteers: boolean,
): (event: KeyboardEvent) => boolean {
  const { driver } = registry;
  const document = drag.element.ownerDocument;
  // A focus trap gives the focus to one of these if the source goes, as a virtual list's row does.
  const usual = [...lineage(drag.element), focusedIn(document)];
  const address = document.URL;
  let mayHaveOpenedView = false;

  function isElsewhere(focused: Element | null): boolean {
    if (!focused || usual.includes(focused) || focused.matches('html,body')) return false;
    const isOurs =
      isKeysBox(focused) ||
      targetElements.of(focused, driver).length > 0 ||
      lineage(focused).some((outer) =>
        sourceElements.of(outer, driver).some((source) => handleOf(source) === focused),
      );
    return !isOurs && (!focusSteers || focused.matches(FIELDS));
  }

  function hasViewGone(): boolean {
    if (drag.element.isConnected && drag.element.checkVisibility?.() !== false) return false;
    return !mayHaveOpenedView && (document.URL !== address || !driver.acceptingTargets().length);
  }

  function goesOn(event?: Event): boolean {
    const isAbandoned = hasViewGone() || (!!event && isElsewhere(originOf(event)));
    if (isAbandoned) drag.cancel('requested');
    return !isAbandoned;
  }

  drag.untilRelease.add(
    driver.subscribe(({ targetId }) => {
      // A target that opens when the drag rests on it may well change the view.
      mayHaveOpenedView ||= !!registry.targets.get(targetId as string)?.options.onDwell;
    }),
  );
  for (const view of windows) drag.untilRelease.on(view, ['focusin', 'keyup'], goesOn);
  // Not at once, since a page that renders again may remove its targets before it adds them back.
  drag.untilRelease.add(registry.watchTargets(() => drag.untilRelease.after(0, goesOn)));
  return goesOn;
}
