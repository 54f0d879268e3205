import { useCallback, useEffect, useRef, useState } from 'react';
import { toFailure, type Failure } from './failure';

interface State<Result> {
  running: boolean;
  /** The last result is kept during the next run, so that the layout does not jump. */
  result?: Result;
  failure?: Failure;
}

interface Task<Result> extends State<Result> {
  /** Ends the run before, if any. The work can call `show` to display a partial result. */
  run: (work: (signal: AbortSignal, show: (result: Result) => void) => Promise<Result>) => void;
  stop: () => void;
}

/** Runs asynchronous work that is aborted when the reader presses Stop or the component unmounts. */
export function useTask<Result>(): Task<Result> {
  const [state, setState] = useState<State<Result>>({ running: false });
  const controller = useRef<AbortController>(undefined);
  const stop = useCallback(() => controller.current?.abort(), []);
  useEffect(() => stop, [stop]);
  return {
    ...state,
    stop,
    run(work) {
      stop();
      const own = (controller.current = new AbortController());
      const update = (next: State<Result>): void => {
        if (controller.current === own) setState(next);
      };
      update({ running: true, result: state.result });
      work(own.signal, (result) => update({ running: true, result })).then(
        (result) => update({ running: false, result }),
        (error) => update({ running: false, failure: toFailure(error) }),
      );
    },
  };
}
