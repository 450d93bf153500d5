import { EmbeddedActionsParser, EOF, type IParserErrorMessageProvider, type IToken } from 'chevrotain';
import { LIMITS } from '../model/limits.ts';
import { toExactNumber } from '../values/index.ts';
import { refuse } from './error.ts';
import { arrange, call, type Piece } from './precedence.ts';
import { spanOf, vocabulary } from './tokens.ts';
import type { CaseNode, ExpressionNode, LiteralNode } from '../model/tree.ts';

const SHOWN: Record<string, string> = { open: '"("', close: '")"', colon: '":"' };

const expected = (what: string, token: IToken): string =>
  `Expected ${what} but ${token.tokenType === EOF ? 'the expression ends' : `found ${token.image.slice(0, 40)}`}.`;

const messages: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected: { name }, actual }) => expected(SHOWN[name] ?? name, actual),
  buildNotAllInputParsedMessage: ({ firstRedundant }) => expected('an operator', firstRedundant),
  buildNoViableAltMessage: ({ actual }) => expected('a value', actual[0]),
  buildEarlyExitMessage: ({ actual }) => expected('WHEN', actual[0]),
};

/** The inside of a text or a column, whose closing mark stands for itself when doubled. */
function unquote({ image }: IToken): string {
  const mark = image.slice(-1);
  return image.slice(1, -1).replaceAll(mark + mark, mark);
}

function numberNode(token: IToken): ExpressionNode {
  const exact = toExactNumber(token.image);
  const value = Number(exact);
  if (!Number.isFinite(value)) refuse(spanOf(token), 'This number is too large.');
  const node: LiteralNode = { kind: 'literal', value, ...spanOf(token) };
  const losesDigits = typeof exact === 'string' && exact !== toExactNumber(String(value));
  return losesDigits ? { ...node, digits: exact } : node;
}

function callNode(token: IToken, args: ExpressionNode[], end: number): ExpressionNode {
  const node = call(token.image.toUpperCase(), args, token.startOffset, end);
  if (node.name !== 'COL') return node;
  const [id] = args;
  if (args.length !== 1 || id.kind !== 'literal' || typeof id.value !== 'string')
    refuse(node, 'COL takes one column id in quotes.');
  return { kind: 'column', name: id.value, start: node.start, end };
}

/** Chevrotain runs each rule once with dummy tokens to record it, so whatever reads a result is inside an `ACTION`. */
export class Grammar extends EmbeddedActionsParser {
  private readonly types = vocabulary().types;
  private nesting = 0;

  constructor() {
    super(Object.values(vocabulary().types), {
      errorMessageProvider: messages,
      maxLookahead: 1,
      skipValidations: true,
    });
    this.performSelfAnalysis();
  }

  read(tokens: IToken[], length: number): ExpressionNode {
    this.input = tokens;
    this.nesting = 0;
    const tree = this.expression();
    const [error] = this.errors;
    if (error)
      refuse(
        error.token.tokenType === EOF ? { start: length, end: length } : spanOf(error.token),
        error.message,
      );
    return tree;
  }

  private lastEnd(): number {
    return this.ACTION(() => spanOf(this.LA(0)).end);
  }

  private nextStart(): number {
    return this.ACTION(() => this.LA(1).startOffset);
  }

  private readonly expression = this.RULE('expression', (): ExpressionNode => {
    this.ACTION(() => {
      if (this.nesting > LIMITS.nesting)
        refuse(
          spanOf(this.LA(0)),
          `The expression nests more than ${LIMITS.nesting} levels, which is the limit.`,
        );
      this.nesting++;
    });
    const start = this.nextStart();
    let body = this.SUBRULE(this.ternary);
    this.OPTION(() => {
      this.CONSUME(this.types.WHERE);
      const condition = this.SUBRULE2(this.ternary);
      body = { kind: 'where', body, condition, start, end: this.lastEnd() };
    });
    this.ACTION(() => this.nesting--);
    return body;
  });

  private readonly ternary = this.RULE('ternary', (): ExpressionNode => {
    const arms: { start: number; args: ExpressionNode[] }[] = [];
    let start = this.nextStart();
    let last = this.SUBRULE(this.operations);
    this.MANY(() => {
      this.CONSUME(this.types.question);
      arms.push({ start, args: [last, this.SUBRULE(this.expression)] });
      this.CONSUME(this.types.colon);
      start = this.nextStart();
      last = this.SUBRULE2(this.operations);
    });
    return this.ACTION(() =>
      arms.reduceRight((rest, arm) => call('IF', [...arm.args, rest], arm.start, this.lastEnd()), last),
    );
  });

  private readonly operations = this.RULE('operations', (): ExpressionNode => {
    const { AND, OR, NOT, IN, minus, operator } = this.types;
    const pieces = [this.SUBRULE(this.operand)];
    this.MANY(() =>
      this.OR([
        {
          ALT: () => {
            const token = this.OR2(
              [AND, OR, minus, operator].map((type, index) => ({ ALT: () => this.consume(index, type) })),
            );
            const operand = this.SUBRULE2(this.operand);
            this.ACTION(() => pieces.push([{ role: 'infix', symbol: token.image.toUpperCase() }], operand));
          },
        },
        {
          ALT: () => {
            const start = this.nextStart();
            const negated = !!this.OPTION(() => this.CONSUME(NOT));
            this.CONSUME(IN);
            const items = this.SUBRULE(this.list);
            pieces.push([{ role: 'list', items, negated, span: { start, end: this.lastEnd() } }]);
          },
        },
      ]),
    );
    return this.ACTION(() => arrange(pieces.flat()));
  });

  private readonly operand = this.RULE('operand', (): Piece[] => {
    const pieces: Piece[] = [];
    this.MANY(() => {
      const token = this.OR([
        { ALT: () => this.CONSUME(this.types.NOT) },
        { ALT: () => this.CONSUME(this.types.minus) },
      ]);
      this.ACTION(() =>
        pieces.push({ role: 'prefix', name: token.image === '-' ? 'NEG' : 'NOT', span: spanOf(token) }),
      );
    });
    const start = this.nextStart();
    const node = this.SUBRULE(this.primary);
    pieces.push({ role: 'operand', node, span: { start, end: this.lastEnd() } });
    return pieces;
  });

  private readonly primary = this.RULE('primary', (): ExpressionNode => {
    const { number, text, column, open, close } = this.types;
    const leaf = (token: IToken, make: (token: IToken) => ExpressionNode): ExpressionNode =>
      this.ACTION(() => make(token));
    return this.OR([
      { ALT: () => leaf(this.CONSUME(number), numberNode) },
      {
        ALT: () =>
          leaf(this.CONSUME(text), (token) => ({ kind: 'literal', value: unquote(token), ...spanOf(token) })),
      },
      {
        ALT: () =>
          leaf(this.CONSUME(column), (token) => ({ kind: 'column', name: unquote(token), ...spanOf(token) })),
      },
      { ALT: () => this.SUBRULE(this.constant) },
      { ALT: () => this.SUBRULE(this.invocation) },
      { ALT: () => this.SUBRULE(this.cases) },
      {
        ALT: () => {
          this.CONSUME(open);
          const inner = this.SUBRULE(this.expression);
          this.CONSUME(close);
          return inner;
        },
      },
    ]);
  });

  private readonly constant = this.RULE('constant', (): ExpressionNode => {
    const token = this.CONSUME(this.types.constant);
    this.OPTION(() => {
      this.CONSUME(this.types.open);
      this.CONSUME(this.types.close);
    });
    const word = token.image.toUpperCase();
    return {
      kind: 'literal',
      value: word === 'NULL' ? null : word === 'TRUE',
      start: token.startOffset,
      end: this.lastEnd(),
    };
  });

  private readonly invocation = this.RULE('invocation', (): ExpressionNode => {
    const { name, AND, OR, IN, open } = this.types;
    const token = this.OR(
      [name, AND, OR, IN].map((type, index) => ({ ALT: () => this.consume(index, type) })),
    );
    this.ACTION(() => {
      if (this.LA(1).tokenType === open) return;
      const word = token.image;
      if (token.tokenType !== name) refuse(spanOf(token), expected('a value', token));
      refuse(
        spanOf(token),
        `${word} needs marks: write a column as [${word}], a text as '${word}' and a function as ${word}().`,
      );
    });
    const args = this.SUBRULE(this.list);
    return this.ACTION(() => callNode(token, args, this.lastEnd()));
  });

  private readonly list = this.RULE('list', (): ExpressionNode[] => {
    const items: ExpressionNode[] = [];
    this.CONSUME(this.types.open);
    this.MANY_SEP({ SEP: this.types.comma, DEF: () => items.push(this.SUBRULE(this.expression)) });
    this.CONSUME(this.types.close);
    return items;
  });

  private readonly cases = this.RULE('cases', (): ExpressionNode => {
    const { CASE, WHEN, THEN, ELSE, END } = this.types;
    const node: CaseNode = { kind: 'case', branches: [], start: this.CONSUME(CASE).startOffset, end: 0 };
    this.OPTION(() => {
      node.subject = this.SUBRULE(this.expression);
    });
    this.AT_LEAST_ONE(() => {
      this.CONSUME(WHEN);
      const when = this.SUBRULE2(this.expression);
      this.CONSUME(THEN);
      node.branches.push({ when, result: this.SUBRULE3(this.expression) });
    });
    this.OPTION2(() => {
      this.CONSUME(ELSE);
      node.otherwise = this.SUBRULE4(this.expression);
    });
    this.CONSUME(END);
    node.end = this.lastEnd();
    return node;
  });
}
