import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Point } from "../sheet/model";
import { boundsOf, type Box, type Curve, curveOf, radiusOf, startArrow, stateAt } from "./geometry";
import type { Edge, State } from "./graph";
import { handleKey } from "./keys";
import type { Editing } from "./selection";

interface Drag {
  state: State;
  /** It began on the state's rim, and draws an edge. */
  isEdge: boolean;
  began: Point;
  now: Point;
  /** The view stands still meanwhile. */
  box: Box;
}

const height = 320;

function Arrow({ curve }: { curve: Curve }): JSX.Element {
  return (
    <>
      <path class="line" d={curve.path} />
      <path class="head" d={curve.head} />
    </>
  );
}

/** The states with the `lit` labels are those in which a run is. */
export function Canvas({ editing, lit }: { editing: Editing; lit: string[] }): JSX.Element {
  const { graph, selection, select } = editing;
  const svg = useRef<SVGSVGElement>(null);
  const [width, setWidth] = useState(320);
  const [drag, setDrag] = useState<Drag>();
  const hasFocus = useRef(false);
  const isOnGround = useRef(false);
  const addedAt = useRef(0);
  const box =
    drag?.box ??
    boundsOf(graph, [
      { x: 0, y: 0 },
      { x: width, y: height },
    ]);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry && entry.contentRect.width > 0) setWidth(entry.contentRect.width);
    });
    if (svg.current) observer.observe(svg.current);
    return (): void => {
      observer.disconnect();
    };
  }, []);
  // The focus follows what a key or a click has just made, and stays in the drawing when that is removed.
  useLayoutEffect(() => {
    if (hasFocus.current && !selection?.isJoining)
      (svg.current?.querySelector<SVGElement>(".chosen") ?? svg.current)?.focus({
        preventScroll: true,
      });
    hasFocus.current = false;
  });

  const pointOf = (event: MouseEvent | Touch): Point => {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      svg.current?.getScreenCTM()?.inverse(),
    );
    return { x: Math.round(x), y: Math.round(y) };
  };
  // By where it is and not by what lies on top, since edges cross the rims of states.
  const press = (event: PointerEvent): void => {
    const point = pointOf(event);
    const state = stateAt(graph, point);
    isOnGround.current = !state && event.target === svg.current;
    if (!state || event.button !== 0) return;
    const isEdge = Math.hypot(point.x - state.at.x, point.y - state.at.y) > radiusOf(state);
    event.preventDefault();
    hasFocus.current = true;
    if (selection?.isJoining) {
      editing.join(selection.from, state.index);
      return;
    }
    svg.current?.setPointerCapture(event.pointerId);
    select({ from: state.index });
    setDrag({ state, isEdge, began: point, now: point, box });
  };
  const move = (event: PointerEvent): void => {
    if (!drag) return;
    const { state, began } = drag;
    const now = pointOf(event);
    setDrag({ ...drag, now });
    if (drag.isEdge || Math.hypot(now.x - began.x, now.y - began.y) < 4) return;
    editing.setState(
      state,
      { at: { x: state.at.x + now.x - began.x, y: state.at.y + now.y - began.y } },
      `drag ${began.x} ${began.y}`,
    );
  };
  const release = (event: PointerEvent): void => {
    setDrag(undefined);
    const end = pointOf(event);
    if (!drag?.isEdge || Math.hypot(end.x - drag.began.x, end.y - drag.began.y) < 8) return;
    hasFocus.current = true;
    editing.join(drag.state.index, stateAt(graph, end)?.index ?? end);
  };
  const key = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const row = (event.target as SVGElement).dataset.row;
    if (
      !handleKey(
        event.key,
        graph.states.find(({ index }) => String(index) === row),
        editing,
      )
    )
      return;
    event.preventDefault();
    hasFocus.current = true;
  };

  const stateShape = (state: State): JSX.Element => {
    const radius = radiusOf(state);
    const isChosen = selection?.from === state.index && selection.to === undefined;
    const isLit = lit.includes(state.label);
    return (
      <g
        key={state.index}
        class={`state${isChosen ? " chosen" : ""}${isLit ? " lit" : ""}`}
        data-row={state.index}
        tabindex={0}
        role="button"
        aria-label={`State ${state.label}${state.isStart ? ", start" : ""}${state.isFinal ? ", final" : ""}${isLit ? ", active" : ""}`}
        onFocus={() => {
          if (!isChosen && !selection?.isJoining) select({ from: state.index });
        }}
      >
        {state.isStart && <Arrow curve={startArrow(state)} />}
        <circle class="rim" cx={state.at.x} cy={state.at.y} r={radius + 13} />
        <circle class="body" cx={state.at.x} cy={state.at.y} r={radius} />
        {state.isFinal && <circle class="inner" cx={state.at.x} cy={state.at.y} r={radius - 5} />}
        <text x={state.at.x} y={state.at.y} dy="0.35em">
          {state.label}
        </text>
      </g>
    );
  };
  const edgeShape = (edge: Edge): JSX.Element => {
    const curve = curveOf(edge, graph);
    const [from, to] = [edge.from.index, edge.to.index];
    const isChosen = selection?.from === from && selection.to === to;
    const choose = (): void => {
      if (!isChosen) select({ from, to });
    };
    return (
      <g
        key={`${from} ${to}`}
        class={`edge${isChosen ? " chosen" : ""}`}
        tabindex={selection?.isJoining ? -1 : 0}
        role="button"
        aria-label={`Edge from ${edge.from.label} to ${edge.to.label} on ${edge.label}`}
        onFocus={choose}
        onClick={choose}
      >
        <path class="reach" d={curve.path} />
        <Arrow curve={curve} />
        <text x={curve.label.x} y={curve.label.y} dy="0.35em">
          {edge.label}
        </text>
      </g>
    );
  };

  return (
    <svg
      ref={svg}
      class="canvas"
      role="application"
      aria-label="Drawing. N adds a state, and Enter on a state begins an edge."
      tabindex={0}
      viewBox={`${box.x} ${box.y} ${box.width} ${box.height}`}
      onKeyDown={key}
      onPointerDown={press}
      onTouchStart={(event) => {
        // A finger on a state drags it, and anywhere else scrolls the page.
        const touch = event.touches[0];
        if (touch && stateAt(graph, pointOf(touch))) event.preventDefault();
      }}
      onDblClick={(event) => {
        const state = stateAt(graph, pointOf(event));
        if (state && event.timeStamp - addedAt.current > 600)
          editing.setState(state, { isFinal: !state.isFinal });
      }}
      onPointerMove={move}
      onPointerUp={release}
      onPointerCancel={() => {
        setDrag(undefined);
      }}
      onClick={(event) => {
        if (!isOnGround.current) return;
        addedAt.current = event.timeStamp;
        hasFocus.current = true;
        if (selection?.isJoining) editing.join(selection.from, pointOf(event));
        else editing.addState(pointOf(event));
      }}
    >
      {graph.states.length === 0 && (
        <text class="invitation" x={width / 2} y={height / 2}>
          Click or tap to add a state
        </text>
      )}
      {graph.states.map(stateShape)}
      {graph.edges.map(edgeShape)}
      {drag?.isEdge && (
        <path class="band" d={`M${drag.began.x} ${drag.began.y}L${drag.now.x} ${drag.now.y}`} />
      )}
    </svg>
  );
}
