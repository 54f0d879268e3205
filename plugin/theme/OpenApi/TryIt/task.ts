import { useEffect, useRef, useState } from 'react';
import { toFailure, type Failure } from './failure';

interface State<Result> {
  running: boolean;
  /** The last result is kept during the next run, so that the layout does not jump. */
  result?: Result;
  failure?: Failure;
}

interface Task<Result> extends State<Result> {
  /** The work can call `show` to display a partial result. */
  run: (work: (signal: AbortSignal, show: (result: Result) => void) => Promise<Result>) => void;
  stop: () => void;
}

/** Runs asynchronous work that is aborted when the reader presses Stop or the component unmounts. */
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
