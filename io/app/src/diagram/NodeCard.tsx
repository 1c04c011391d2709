import { Handle, type Node, type NodeProps, Position, useUpdateNodeInternals } from '@xyflow/react';
import { memo, useEffect, useRef } from 'react';
import { handleId } from './ids';
import { NodeSymbol } from './NodeSymbol';

export type CardData = {
  name: string;
  type: string;
  flow: string;
  stage: string;
  /** The peak of any flow back through its outlets. */
  reverse: string;
  mark: '' | 'error' | 'fails' | 'warning';
  /** The links that may leave it besides its own. An optional one is unused, and shows only while it is selected. */
  branches: { label: string; isOptional: boolean }[];
  isRefused: boolean;
};

export type Card = Node<CardData, 'card'>;

export const markWords = { '': '', error: 'Needs input', fails: 'Fails', warning: 'Warning' };

export const NodeCard = memo(function NodeCard({ id, data }: NodeProps<Card>) {
  const { name, type, flow, stage, reverse, mark, branches, isRefused } = data;

  // The diagram measures a node's dots once, unless it is told that they have changed.
  const measureAgain = useUpdateNodeInternals();
  const dots = JSON.stringify(branches.map(({ label }) => label));
  const measured = useRef(dots);
  useEffect(() => {
    if (measured.current !== dots) measureAgain(id);
    measured.current = dots;
  }, [id, dots, measureAgain]);

  return (
    <div
      className="card"
      data-mark={mark}
      data-refused={isRefused}
      data-name={name}
      title={stage ? `${name}: peak stage ${stage}` : name}
    >
      <NodeSymbol type={type} />
      <div>
        <strong>{name}</strong>
        <span className={flow ? 'peak ages' : 'peak'}>{flow || type}</span>
        {reverse && <span className="peak reverse ages">{reverse} back</span>}
      </div>
      {mark && <span className="mark">{markWords[mark]}</span>}
      <Handle type="target" position={Position.Left} isConnectableStart={false} />
      <Handle id={handleId('')} type="source" title="Drag to the node that this drains to" position={Position.Right} />
      {branches.map(({ label, isOptional }, index) => (
        <Handle
          key={label}
          id={handleId(label)}
          type="source"
          className={isOptional ? 'optional' : undefined}
          data-label={label}
          title={`Drag to the node that takes the flow of: ${label}`}
          position={Position.Bottom}
          style={{ left: `${(100 * (index + 1)) / (branches.length + 1)}%` }}
        />
      ))}
    </div>
  );
});
