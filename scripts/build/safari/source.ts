import { relative } from 'node:path'
import ts from 'typescript'
import { compat, entryAt, globalNamed, isDetected, isTooNew, memberOf } from './support'

/** MDN files a member under the class that has it; TypeScript may declare it on a base or a mixin. */
function classNames(type: ts.Type): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap(classNames)
  const declared = (type as ts.TypeReference).target ?? type
  const own = declared
    .getSymbol()
    ?.name.replace(/^Readonly|Constructor$/g, '')
    .replace(/^\w+\d+\w*Array$/, 'TypedArray')
  return [own ?? '', ...(declared.getBaseTypes() ?? []).flatMap(classNames)]
}

function isTooNewInJsx(node: ts.Identifier): boolean {
  const { parent, text } = node
  if (ts.isJsxOpeningLikeElement(parent)) return isTooNew(entryAt(compat.html.elements, text))
  return ts.isJsxAttribute(parent) && (text === 'inert' || text === 'popover')
}

function isTooNewApi(node: ts.Identifier, program: ts.Program): boolean {
  const checker = program.getTypeChecker()
  const { parent, text } = node
  const isBuiltIn = (symbol: ts.Symbol | undefined): boolean =>
    symbol?.declarations?.some((each) => program.isSourceFileDefaultLibrary(each.getSourceFile())) ?? false
  const holder =
    ts.isPropertyAccessExpression(parent) && parent.name === node
      ? parent.expression
      : ts.isBindingElement(parent) &&
        ts.isObjectBindingPattern(parent.parent) &&
        (parent.propertyName ?? parent.name) === node &&
        parent.parent
  if (!holder) return isTooNew(globalNamed(text)) && isBuiltIn(checker.getSymbolAtLocation(node))

  const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(holder)))
  if (!isBuiltIn(checker.getPropertyOfType(type, text))) return false
  const owners = [holder.getText(), ...classNames(type)]
  // The members of a class that is itself too new are reached only through something else that is checked.
  if (owners.some((owner) => isTooNew(globalNamed(owner)))) return false
  const entries = owners.map((owner) =>
    /^(Window|globalThis)$/.test(owner) ? globalNamed(text) : memberOf(owner, text),
  )
  const listed = entries.filter(Boolean)
  return listed.length > 0 && listed.every((entry) => isTooNew(entry))
}

/** The file asks whether it exists, or a `catch` around it names Safari. */
function isGuarded(node: ts.Identifier): boolean {
  const attempt = ts.findAncestor(node, ts.isTryStatement)
  return (
    isDetected(node.text, node.getSourceFile().text) || /Safari/.test(attempt?.catchClause?.getText() ?? '')
  )
}

/** Uses of built-in APIs that Safari 15 lacks. Types tell `context.roundRect` from a function of ours. */
export function tooNewInSource(files: readonly string[], options: ts.CompilerOptions): string[] {
  const program = ts.createProgram(files, options)
  // Asking for the checker links each node to its parent.
  program.getTypeChecker()
  const found: string[] = []
  for (const file of files.flatMap((name) => program.getSourceFile(name) ?? [])) {
    const visit = (node: ts.Node): void => {
      if (ts.isTypeNode(node)) return
      if (ts.isIdentifier(node) && (isTooNewInJsx(node) || isTooNewApi(node, program)) && !isGuarded(node)) {
        const { line } = file.getLineAndCharacterOfPosition(node.getStart())
        found.push(`${relative('.', file.fileName)}:${line + 1} ${node.text}`)
      }
      ts.forEachChild(node, visit)
    }
    visit(file)
  }
  return found
}
