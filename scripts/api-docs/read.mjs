// Reads the package's public interface: every export, and every named type that an export mentions.
import path from 'node:path';
import ts from 'typescript';

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/');
const isNamedType = (node) =>
  ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);

/** Source text on one line, without its comments. */
function oneLine(text) {
  return text
    .replace(/\/\*[^]*?\*\/|^\s*\/\/.*$/gm, '')
    .replace(/\s+/g, ' ')
    .replace(/([(<[]) (\| )?/g, '$1')
    .replace(/,? ([)\]])|, (>)/g, '$1$2')
    .replace(/; }/g, ' }')
    .replace(/^ ?\| /, '')
    .trim();
}

function isPublicMember(symbol) {
  const [declaration] = symbol.declarations ?? [];
  if (!declaration || !isOurs(declaration) || /^(#|__)/.test(symbol.name)) return false;
  const isHidden = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !isHidden && !ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');
}

class InterfaceReader {
  /** What has been read, by symbol. */
  entries = new Map();

  constructor(program, root) {
    this.checker = program.getTypeChecker();
    this.root = root;
  }

  resolve(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** A symbol's description and default, and where it is declared. */
  commentOf(symbol) {
    const tag = (name) => symbol.getJsDocTags(this.checker).find((each) => each.name === name)?.text;
    const [declaration] = symbol.declarations;
    const source = declaration.getSourceFile();
    return {
      description: ts.displayPartsToString(symbol.getDocumentationComment(this.checker)),
      defaultValue: ts.displayPartsToString(tag('default')),
      example: ts.displayPartsToString(tag('example')),
      deprecated: ts.displayPartsToString(tag('deprecated')),
      file: path.relative(this.root, source.fileName).replaceAll(path.sep, '/'),
      line: source.getLineAndCharacterOfPosition(declaration.getStart()).line + 1,
    };
  }

  readIfNamedType(symbol) {
    const declaration = symbol?.declarations?.[0];
    if (declaration && isOurs(declaration) && isNamedType(declaration)) this.read(symbol);
  }

  /** A type that the source does not write out, as text. The named types in it are read too. */
  inferredTextOf(type) {
    for (const part of [type, ...(type.types ?? []), ...(type.aliasTypeArguments ?? [])]) {
      this.readIfNamedType(part.aliasSymbol ?? part.symbol);
    }
    return this.checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  }

  /** A piece of a declaration as text. The named types in it are read too. */
  textOf(node) {
    const visit = (child) => {
      const symbol = ts.isTypeReferenceNode(child) && this.checker.getSymbolAtLocation(child.typeName);
      if (symbol) this.readIfNamedType(this.resolve(symbol));
      ts.forEachChild(child, visit);
    };
    visit(node);
    return oneLine(node.getText());
  }

  /** `<T>(a: A): R`, as it is written. */
  signatureOf(node) {
    const list = (nodes) => nodes.map((each) => this.parameterOf(each)).join(', ');
    const typeParameters = node.typeParameters ? `<${list(node.typeParameters)}>` : '';
    const result = node.type ? `: ${this.textOf(node.type)}` : '';
    return `${typeParameters}(${list(node.parameters)})${result}`;
  }

  parameterOf(node) {
    const isDestructured = ts.isParameter(node) && !ts.isIdentifier(node.name) && node.type;
    if (!isDestructured) return this.textOf(node);
    const type = this.textOf(node.type);
    return `${/Props\b/.test(type) ? 'props' : 'options'}: ${type}`;
  }

  /** The forms in which a function, method, property or constant is declared. */
  formsOf(symbol, name) {
    const overloads = symbol.declarations.filter((node) => ts.isFunctionLike(node) && !ts.isAccessor(node));
    const declared = overloads.length > 1 ? overloads.filter((node) => !node.body) : overloads;
    const mark = symbol.flags & ts.SymbolFlags.Optional ? '?' : '';
    if (declared.length > 0) return declared.map((node) => name + mark + this.signatureOf(node));
    const [node] = symbol.declarations;
    if (node.type) return [`${name}${mark}: ${this.textOf(node.type)}`];
    if (node.initializer && ts.isFunctionLike(node.initializer))
      return [name + this.signatureOf(node.initializer)];
    const isAlias = ts.isShorthandPropertyAssignment(node);
    if (isAlias)
      return this.formsOf(this.resolve(this.checker.getShorthandAssignmentValueSymbol(node)), name);
    const type = this.checker.getTypeOfSymbol(symbol);
    return [`${name}${mark}: ${this.inferredTextOf(mark ? this.checker.getNonNullableType(type) : type)}`];
  }

  memberOf(symbol) {
    const [node] = symbol.declarations;
    const comment = this.commentOf(symbol);
    if (!comment.description && ts.isShorthandPropertyAssignment(node)) {
      Object.assign(
        comment,
        this.commentOf(this.resolve(this.checker.getShorthandAssignmentValueSymbol(node))),
      );
    }
    const initializer = ts.isPropertyAssignment(node) ? oneLine(node.initializer.getText()) : undefined;
    return { name: symbol.name, forms: this.formsOf(symbol, symbol.name), initializer, ...comment };
  }

  /** The members of an object type, inherited ones included. Other types have none. */
  membersOf(type) {
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
    if (!isObject || this.checker.isArrayLikeType(type)) return [];
    const members = this.checker.getPropertiesOfType(type).filter(isPublicMember);
    return members.map((member) => this.memberOf(member));
  }

  readType(symbol, node) {
    const members = this.membersOf(this.checker.getDeclaredTypeOfSymbol(symbol));
    const typeParameters = node.typeParameters?.map((each) => oneLine(each.getText())).join(', ');
    const name = typeParameters ? `${symbol.name}<${typeParameters}>` : symbol.name;
    if (ts.isClassDeclaration(node)) {
      const constructors = node.members.filter(ts.isConstructorDeclaration);
      return {
        members,
        forms: [
          `class ${name}`,
          ...constructors.map((each) => `new ${symbol.name}${this.signatureOf(each)}`),
        ],
      };
    }
    if (!ts.isTypeAliasDeclaration(node) || members.length > 0)
      return { members, forms: [`interface ${name}`] };
    return {
      members: this.commentedMembersOf(node.type),
      forms: [`type ${name} = ${this.aliasTextOf(symbol, node)}`],
    };
  }

  /** What an alias stands for. Where it takes its choices from a constant, the choices are written out. */
  aliasTextOf(symbol, node) {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const isChoice = type.isUnion() && type.types.every((each) => each.isStringLiteral());
    if (!isChoice || !node.type.getText().includes('typeof')) return this.textOf(node.type);
    return type.types.map(({ value }) => `'${value}'`).join(' | ');
  }

  /** The members that have a doc comment, in the object types that a union or an intersection writes out. */
  commentedMembersOf(node) {
    if (ts.isParenthesizedTypeNode(node)) return this.commentedMembersOf(node.type);
    if (node.types) return node.types.flatMap((part) => this.commentedMembersOf(part));
    if (!ts.isTypeLiteralNode(node)) return [];
    return this.membersOf(this.checker.getTypeAtLocation(node)).filter((member) => member.description);
  }

  readValue(symbol, node) {
    const isNamespace = node.initializer && !node.type && !ts.isFunctionLike(node.initializer);
    const members = isNamespace ? this.membersOf(this.checker.getTypeOfSymbol(symbol)) : [];
    return { members, forms: members.length > 0 ? [] : this.formsOf(symbol, symbol.name) };
  }

  read(symbol) {
    if (this.entries.has(symbol)) return this.entries.get(symbol);
    const [node] = symbol.declarations;
    const entry = {
      name: symbol.name,
      isType: isNamedType(node) && !ts.isClassDeclaration(node),
      exports: [],
      ...this.commentOf(symbol),
    };
    this.entries.set(symbol, entry);
    return Object.assign(
      entry,
      isNamedType(node) ? this.readType(symbol, node) : this.readValue(symbol, node),
    );
  }
}

/**
 * An entry for each export and each type that it leads to. `entryPoints` maps what a user imports to its source file.
 * An entry's `exports` are the names that it is imported by, so a type that is only mentioned has none.
 */
export function readInterface(root, entryPoints) {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const files = Object.values(entryPoints).map((file) => path.join(root, file));
  const program = ts.createProgram(files, options);
  const reader = new InterfaceReader(program, root);
  for (const [from, file] of Object.entries(entryPoints)) {
    const module = reader.checker.getSymbolAtLocation(program.getSourceFile(path.join(root, file)));
    for (const exported of reader.checker.getExportsOfModule(module)) {
      reader.read(reader.resolve(exported)).exports.push({ name: exported.name, from });
    }
  }
  return [...reader.entries.values()];
}
