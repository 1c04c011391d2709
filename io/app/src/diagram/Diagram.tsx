import {
  Background,
  type OnConnectEnd,
  type OnConnectStart,
  type OnEdgesChange,
  type OnNodesChange,
  ReactFlow,
  ReactFlowProvider,
  useReactFlow,
} from '@xyflow/react';
import { Maximize, Network, ZoomIn, ZoomOut } from 'lucide-react';
import { type DragEvent, type KeyboardEvent, useCallback, useRef, useState } from 'react';
import { editor } from '../engine/Engine';
import type { Point } from '../engine/model';
import { complain, getState, setState } from '../project/store';
import { Empty } from '../widgets/Empty';
import { IconButton } from '../widgets/IconButton';
import { asChoices, Picker } from '../widgets/Picker';
import { BackwaterSwitch } from './BackwaterSwitch';
import { addNode, connect, deleteNode, disconnect, moveNodes, nodePositions, tidy } from './commands';
import { handleId, nameOf } from './ids';
import { LinkEdge } from './LinkEdge';
import { nodeSize, shifted } from './layout';
import { type Card, NodeCard } from './NodeCard';
import { draggedKind, Palette } from './Palette';
import { useCards } from './useCards';
import { useEdges } from './useEdges';
import { useViewKeeper, zooms } from './useViewKeeper';

const mostWithoutSearch = 20;
const nodeTypes = { card: NodeCard };
const edgeTypes = { link: LinkEdge };
const noNames: ReadonlySet<string> = new Set();
const options = { hideAttribution: true };
const isSource = (type?: string) => type === 'subbasin' || type === 'inflow';
const deselect = () => setState({ selected: undefined });

function Canvas() {
  const flow = useReactFlow();
  const canvas = useRef<HTMLDivElement>(null);
  const [dragged, setDragged] = useState<ReadonlyMap<string, Point>>(new Map());
  const [refused, setRefused] = useState(noNames);
  const [selectedEdge, setSelectedEdge] = useState<string>();
  const isConnecting = useRef(false);
  const cards = useCards(dragged, refused);
  const edges = useEdges(selectedEdge);
  const chosen = cards.find((card) => card.selected)?.data;
  const { fit, goTo, noteMove } = useViewKeeper();

  const changeNodes: OnNodesChange<Card> = useCallback((changes) => {
    for (const change of changes) {
      if (change.type === 'select' && change.selected) setState({ selected: nameOf(change.id) });
      if (change.type !== 'position' || !change.position) continue;
      const name = nameOf(change.id);
      const moved = new Map([[name, change.position]]);
      setDragged(moved);
      if (change.dragging) continue;
      void moveNodes([{ name, ...change.position }]).then(() => setDragged((now) => (now === moved ? new Map() : now)));
    }
  }, []);

  const changeEdges: OnEdgesChange = useCallback((changes) => {
    const picked = [...changes].find((change) => change.type === 'select' && change.selected);
    setSelectedEdge(picked?.type === 'select' ? picked.id : undefined);
    if (picked) deselect();
  }, []);

  const startLink: OnConnectStart = useCallback((_event, { nodeId }) => {
    isConnecting.current = true;
    editor
      .ask('refusedTargets', { node: nameOf(nodeId ?? '') }, getState().snapshot)
      .then((names) => isConnecting.current && setRefused(new Set(names)), complain);
  }, []);

  // A link may be dropped anywhere on a node.
  const endLink: OnConnectEnd = useCallback((event, { fromNode, fromHandle, toNode }) => {
    isConnecting.current = false;
    setRefused(noNames);
    const pointer = 'clientX' in event ? event : event.changedTouches[0];
    const under = pointer && document.elementFromPoint(pointer.clientX, pointer.clientY)?.closest<HTMLElement>('.card');
    const to = under?.dataset.name ?? (toNode ? nameOf(toNode.id) : undefined);
    const from = nameOf(fromNode?.id ?? '');
    const link = getState().outline?.links.find((one) => one.from === from && handleId(one.label) === fromHandle?.id);
    if (link && to !== undefined && to !== from) void connect(link.path, to);
  }, []);

  function addAt(variant: number, onScreen: Point) {
    const { x, y } = flow.screenToFlowPosition(onScreen);
    void addNode(variant, { x: x - nodeSize.width / 2, y: y - nodeSize.height / 2 });
  }

  /** A source of water goes upstream of the selected node, or beneath another source. Any other goes downstream. */
  function add(variant: number, type: string) {
    const { outline, selected } = getState();
    const beside = nodePositions(outline).get(selected ?? '');
    const box = canvas.current?.getBoundingClientRect();
    const columns = !isSource(type) ? 1 : isSource(chosen?.type) ? 0 : -1;
    if (beside) void addNode(variant, shifted(beside, columns));
    else if (box) addAt(variant, { x: box.left + box.width / 6, y: box.top + box.height / 3 });
  }

  function drop(event: DragEvent) {
    const kind = event.dataTransfer.getData(draggedKind);
    if (kind) addAt(Number(kind), { x: event.clientX, y: event.clientY });
  }

  function deleteChosen(event: KeyboardEvent) {
    if (event.key !== 'Delete' && event.key !== 'Backspace') return;
    const { selected } = getState();
    if (selected !== undefined) void deleteNode(selected);
    else if (selectedEdge) void disconnect(JSON.parse(nameOf(selectedEdge)));
  }

  return (
    <div className="diagram">
      <div className="toolbar">
        <Palette onAdd={add} />
        <span className="spacer" />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => flow.zoomOut()} />
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => flow.zoomIn()} />
        <IconButton icon={Maximize} label="Show the whole diagram" onClick={fit} />
        <IconButton icon={Network} label="Arrange the nodes automatically" onClick={() => tidy().then(fit)} />
      </div>
      <div className="canvas" ref={canvas}>
        <ReactFlow
          nodes={cards}
          edges={edges}
          nodeTypes={nodeTypes}
          edgeTypes={edgeTypes}
          onNodesChange={changeNodes}
          onEdgesChange={changeEdges}
          onConnectStart={startLink}
          onConnectEnd={endLink}
          onPaneClick={deselect}
          onMoveStart={noteMove}
          onDragOver={(event) => event.preventDefault()}
          onDrop={drop}
          onKeyDown={deleteChosen}
          connectOnClick={false}
          deleteKeyCode={null}
          selectionKeyCode={null}
          multiSelectionKeyCode={null}
          panActivationKeyCode={null}
          nodeDragThreshold={3}
          minZoom={zooms.least}
          proOptions={options}
        >
          <Background gap={20} />
        </ReactFlow>
        {cards.length > mostWithoutSearch && (
          <Picker
            id="find-node"
            aria-label="Find a node"
            placeholder="Find a node"
            value=""
            choices={asChoices(cards.map(({ data }) => data.name))}
            onChange={(name) => {
              goTo(name);
              setState({ selected: name });
            }}
          />
        )}
        {cards.length === 0 && (
          <Empty title="Nothing is drawn yet.">
            <p>Add a subbasin and a pond from the row above. Then drag from the dot on one node to the next.</p>
          </Empty>
        )}
      </div>
      <div className="hint">
        <span>
          {selectedEdge
            ? 'Press Delete to remove this connection.'
            : 'Drag from a node’s dot to the node that it drains to.'}
          {chosen?.branches.some(({ isOptional }) => isOptional) &&
            ' A dot beneath the pond sends one outlet elsewhere.'}
        </span>
        <BackwaterSwitch />
      </div>
    </div>
  );
}

export function Diagram() {
  return (
    <ReactFlowProvider>
      <Canvas />
    </ReactFlowProvider>
  );
}
