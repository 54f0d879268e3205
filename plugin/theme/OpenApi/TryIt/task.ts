import { useEffect, useRef, useState } from 'react';
import { toFailure, type Failure } from './failure';

interface State<Result> {
  running: boolean;
  /** It stays while the next run is under way, so that nothing jumps. */
  result?: Result;
  failure?: Failure;
}

interface Task<Result> extends State<Result> {
  /** `show` puts up a result while the work goes on. */
  run: (work: (signal: AbortSignal, show: (result: Result) => void) => Promise<Result>) => void;
  stop: () => void;
}

/** Work that the reader can stop, and that stops when its component goes. */
export function useTask<Result>(): Task<Result> {
  const [state, setState] = useState<State<Result>>({ running: false });
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);
  return {
    ...state,
    stop: () => controller.current?.abort(),
    run(work) {
      controller.current = new AbortController();
      setState({ running: true, result: state.result });
      work(controller.current.signal, (result) => setState({ running: true, result })).then(
        (result) => setState({ running: false, result }),
        (error) => setState({ running: false, failure: toFailure(error) }),
      );
    },
  };
}
