import { CopyPlus, Trash2, X } from 'lucide-react';
import { deleteNode, duplicateNode } from '../diagram/commands';
import { NodeSymbol } from '../diagram/NodeSymbol';
import type { Tree } from '../engine/model';
import { DataFiles } from '../forms/DataFiles';
import { FormFields } from '../forms/FormFields';
import { NameInput } from '../forms/NameInput';
import { Problems, useProblems } from '../forms/Problems';
import { SizingOffer } from '../forms/SizingOffer';
import { VariantSelect } from '../forms/VariantSelect';
import { setState, useStore } from '../project/store';
import { formOf, kindsIn, treeAt } from '../project/tree';
import { PondView } from '../results/PondView';
import { IconButton } from '../widgets/IconButton';

const withOwnView = ['nodes', 'storms', 'criteria', 'size', 'layout', 'anchors', 'format'];

function NodePanel({ node }: { node: Tree }) {
  const declarations = useStore((state) => state.declarations);
  const path = ['nodes', node.key];
  const problems = useProblems(path);
  const kinds = kindsIn(declarations, 'nodes');
  const kind = kinds[node.variant ?? -1];
  const type = formOf(declarations, kind)?.name ?? '';
  return (
    <>
      <header>
        <NodeSymbol type={type} />
        <NameInput label="Name of node" path={path} also={(name) => ({ selected: name })} />
        <VariantSelect label="Type of node" path={path} variants={kinds} current={node.variant} />
        <IconButton icon={CopyPlus} label="Duplicate node" onClick={() => duplicateNode(node.key)} />
        <IconButton icon={Trash2} label="Delete node" onClick={() => deleteNode(node.key)} />
        <IconButton icon={X} label="Show the project’s settings" onClick={() => setState({ selected: undefined })} />
      </header>
      {(type === 'pond' || type === 'manhole') && <PondView name={node.key} />}
      <div className="scroll">
        {type === 'pond' && <SizingOffer ponds={[node.key]} />}
        {kind?.kind === 'form' ? (
          <FormFields form={kind.form} path={path} value={node} />
        ) : (
          <Problems problems={problems} />
        )}
      </div>
    </>
  );
}

/** The fields of the selected node, or else of the project. */
export function Inspector() {
  const tree = useStore((state) => state.outline?.tree);
  const selected = useStore((state) => state.selected);
  const node = selected === undefined ? undefined : treeAt(tree, ['nodes', selected]);
  return (
    <aside className="inspector" aria-label="Properties">
      {node ? (
        <NodePanel key={node.key} node={node} />
      ) : (
        <>
          <header>
            <h2>Project</h2>
            <span className="muted">Select a node in the diagram to edit it.</span>
          </header>
          <div className="scroll">
            {tree ? (
              <FormFields form={0} path={[]} value={tree} except={withOwnView} />
            ) : (
              <p className="muted">The fields will return once the error in the text is fixed.</p>
            )}
            <DataFiles />
          </div>
        </>
      )}
    </aside>
  );
}
