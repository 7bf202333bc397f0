import {
  Component,
  createElement,
  type ElementType,
  type ReactNode,
  useEffect,
  useState,
} from 'react';
import { type Provided, providedTo } from './fibers';

function isSame(some: readonly Provided[], others: readonly Provided[]): boolean {
  return (
    some.length === others.length &&
    some.every(
      ({ type, value }, n) => type === others[n]?.type && Object.is(value, others[n]?.value),
    )
  );
}

interface Props {
  readonly element: Element;
  /** What it had at the lift, which may have removed it by the time of the first render. */
  readonly first: readonly Provided[];
  readonly children?: ReactNode;
}

/** Repeats the providers that are around an element. They outlast it, with their last values. */
function Providers({ element, first, children }: Props): ReactNode {
  const [provided, setProvided] = useState(first);
  useEffect(() => {
    // React tells nobody outside a tree that a value has changed. A simulated DOM may have no frames.
    if (typeof requestAnimationFrame === 'undefined') return;
    let frame = requestAnimationFrame(function look() {
      const latest = providedTo(element);
      if (latest && !isSame(latest, provided)) setProvided(latest);
      else frame = requestAnimationFrame(look);
    });
    return () => cancelAnimationFrame(frame);
  }, [element, provided]);
  return provided.reduceRight(
    (inner, { type, value }) => createElement(type as ElementType, { value }, inner),
    children,
  );
}

/** Gives its children, which are in a root of their own, the context that an element has. */
export class ContextBridge extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  // A preview may bring a provider that refuses to be inside its like, as React Router's does.
  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.children : createElement(Providers, this.props);
  }
}
