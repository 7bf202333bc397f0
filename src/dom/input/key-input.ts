import type { Effect } from '../../protocol/effects';
import { isKeysBox } from '../feedback/focus-mode';
import { isChord, liftKeysOf } from '../lift-keys';
import { modifiersOf, originOf, swallow } from '../page/events';
import type { Direction, Target } from '../registered';
import { cancelWhenAbandoned } from './abandonment';
import { arrowFrom, tabFrom } from './navigation';
import type { Stepper } from './stepper';

const EFFECT_KEYS: Record<string, Effect> = { c: 'copy', m: 'move', l: 'link' };

export function isActionKey({ key }: KeyboardEvent): boolean {
  return key === ' ' || key === 'Enter';
}

function effectOf({ key, code, ctrlKey, metaKey }: KeyboardEvent): Effect | undefined {
  // By the key's place, on a layout that has no Latin letters.
  const letter = /^[a-z]$/i.test(key) ? key : code.replace('Key', '');
  return ctrlKey || metaKey ? undefined : EFFECT_KEYS[letter.toLowerCase()];
}

/** Lets keys steer a drag until its release. Unless it `takesClicks` too, a press cancels it. */
export function steerByKeys(stepper: Stepper, takesClicks: boolean): void {
  const { drag, registry, windows } = stepper;
  const { driver } = registry;
  const { untilRelease } = drag;
  const goesOn = cancelWhenAbandoned(stepper, takesClicks);
  let chosen: Effect | null = null;

  /** A key that leads nowhere says where the drag still is. */
  function goTo(target: Target | undefined): void {
    if (target) stepper.visit(target);
    else drag.announceHover();
  }

  /** Such a key drops too, unless it steers. A chord's modifiers would change the effect. */
  const isPlainLiftKey = (event: KeyboardEvent): boolean =>
    !/^(Arrow|Tab)/.test(event.key) &&
    !!liftKeysOf(drag.source.options)?.some((key) => !/.\+/.test(key) && isChord(key, event));

  function press(event: KeyboardEvent): void {
    const { code, shiftKey, repeat } = event;
    // WebKitGTK has no name for Shift+Tab.
    const key = code === 'Tab' ? code : event.key;
    if (key !== 'Escape' && !goesOn(event)) return;
    // The Shift of Shift+Tab asks for no effect.
    driver.setModifiers({ ...modifiersOf(event), shift: shiftKey && key !== 'Tab' });
    const { target } = drag;
    const from = target?.element ?? drag.element;
    const effect = effectOf(event);

    if (key === 'Escape') drag.cancel('escape');
    else if (isActionKey(event) || isPlainLiftKey(event)) {
      if (!repeat) drag.drop();
    } else if (key === 'Tab') goTo(tabFrom(driver, from, target, shiftKey));
    else if (key.startsWith('Arrow')) {
      const direction = key.slice('Arrow'.length).toLowerCase() as Direction;
      if (target?.extension?.step(direction)) drag.announceHover();
      else goTo(arrowFrom(driver, from, target, direction));
    } else if (effect) {
      if (!repeat) chosen = chosen === effect ? null : effect;
      driver.requestEffect(chosen);
    } else return;
    swallow(event);
  }

  /** A screen reader that has stayed in browse mode sends a click for Space. */
  function dropOnClick(event: MouseEvent): void {
    if (!isKeysBox(originOf(event))) return;
    swallow(event);
    drag.drop();
  }

  const cancel = (): void => drag.cancel('requested');
  for (const view of windows) {
    untilRelease.on(view, ['keydown'], press);
    untilRelease.on(view, ['keyup'], (event) => driver.setModifiers(modifiersOf(event)));
    untilRelease.on(view, ['click'], dropOnClick);
    if (takesClicks) continue;
    untilRelease.on(view, ['pointerdown'], (event) => isKeysBox(originOf(event)) || cancel());
    untilRelease.on(view, ['blur'], cancel, false);
  }
  untilRelease.add(() => driver.setModifiers({}));
}
