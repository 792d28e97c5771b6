// @ts-check
// Prints js-slang's verdict on a Source §1 program in the expected-output format.
// Exit status: 0 well typed, 1 rejected, 2 no verdict. See docs/js-slang.md.
'use strict';

const fs = require('node:fs');

/** @typedef {import('js-slang/dist/types').Type} Type */
/** @typedef {import('js-slang/dist/types').SourceError} SourceError */
/** @typedef {{status: 0 | 1, output: string}} Verdict */

const SOURCE_CHAPTER = 1;

/**
 * The category of each of js-slang's type errors that is not a `mismatch`.
 * @type {Record<string, string>}
 */
const CATEGORIES = {
  CyclicReferenceError: 'infinite',
  DifferentNumberArgumentsError: 'arity',
  UndefinedIdentifierError: 'unbound',
};

/** js-slang leaves redeclarations to its parser, which tells them apart only by wording. */
const REDECLARED = /has already been declared|Argument name clash/;

/**
 * Decodes a file as `infer` does: UTF-16 with a byte-order mark, UTF-8, or else Windows-1252.
 * @param {Buffer} bytes
 * @returns {string}
 */
function decode(bytes) {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

/**
 * Spells a type, numbering its variables in order of first appearance.
 * @param {Type} type
 * @param {Map<string, number>} numbers the variables met so far on this line
 * @returns {string}
 */
function spell(type, numbers = new Map()) {
  switch (type.kind) {
    case 'primitive':
      return type.name === 'boolean' ? 'bool' : type.name;
    case 'variable':
      if (!numbers.has(type.name)) numbers.set(type.name, numbers.size + 1);
      return `${type.constraint === 'addable' ? 'A' : 'T'}${numbers.get(type.name)}`;
    case 'function': {
      const parameters = type.parameterTypes;
      const list = parameters.map((parameter) => spell(parameter, numbers)).join(', ');
      const bare = parameters.length === 1 && parameters[0].kind !== 'function';
      return `${bare ? list : `(${list})`} -> ${spell(type.returnType, numbers)}`;
    }
    default:
      throw new Error(`js-slang inferred a ${type.kind} type, which Source §1 lacks`);
  }
}

/**
 * @param {any} program js-slang's syntax tree, annotated with types
 * @returns {Verdict}
 */
function accept(program) {
  let output = '';
  for (const statement of program.body) {
    if (statement.type === 'FunctionDeclaration') {
      output += `${statement.id.name} : ${spell(statement.functionInferredType)}\n`;
    } else if (statement.type === 'VariableDeclaration') {
      const { id, init } = statement.declarations[0];
      output += `${id.name} : ${spell(init.inferredType)}\n`;
    }
  }
  return { status: 0, output: `${output}- : ${spell(program.inferredType)}\n` };
}

/**
 * @param {string} category
 * @param {SourceError} error
 * @param {string} text the program
 * @returns {Verdict}
 */
function reject(category, error, text) {
  // js-slang counts UTF-16 units from 0; the format counts code points from 1.
  const { line, column } = error.location.start;
  const before = text.split(/\r\n|[\n\r\u2028\u2029]/)[line - 1].slice(0, column);
  return { status: 1, output: `error: ${category} at ${line}:${[...before].length + 1}\n` };
}

/**
 * Parses and types a program with js-slang, and keeps the first error that it reports.
 * @param {string} text
 * @returns {Verdict}
 */
function judge(text) {
  // Loaded here so that a missing installation ends as "no verdict", not as a rejection.
  const { default: createContext } = require('js-slang/dist/createContext');
  const { parse } = require('js-slang/dist/parser/parser');
  const { typeCheck } = require('js-slang/dist/typeChecker/typeChecker');

  const context = createContext(SOURCE_CHAPTER);
  const parsed = parse(text, context);
  if (!parsed) {
    const [error] = context.errors;
    return reject(REDECLARED.test(error.explain()) ? 'redeclared' : 'syntax', error, text);
  }
  const [program, [error]] = typeCheck(parsed, context);
  if (error) return reject(CATEGORIES[error.constructor.name] ?? 'mismatch', error, text);
  return accept(program);
}

/**
 * @param {string[]} args
 * @returns {number} the exit status
 */
function main(args) {
  if (args.length !== 1) {
    console.error('usage: node adapter.js FILE');
    return 2;
  }
  try {
    const { status, output } = judge(decode(fs.readFileSync(args[0])));
    process.stdout.write(output);
    return status;
  } catch (caught) {
    const { code, message } = /** @type {NodeJS.ErrnoException} */ (caught);
    console.error(
      code === 'MODULE_NOT_FOUND'
        ? `js-slang is not installed: run 'npm install' in ${__dirname}`
        : `${args[0]}: no verdict: ${message}`,
    );
    return 2;
  }
}

if (require.main === module) process.exitCode = main(process.argv.slice(2));

module.exports = { decode, judge };
