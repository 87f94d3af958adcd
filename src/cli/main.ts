#!/usr/bin/env node
// Each command is imported when it is called, so that help and links do not wait for the engine.
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { ScenarioError } from '../scenario/schema';
import { DEFAULT_PORT, parseBase, parseCompilers, parsePort, withRunOptions, type RunOptions } from './options';
import type { CompareOptions } from './compare';
import type { LinkOptions } from './link';
import { UsageError } from './usage-error';

const USAGE_STATUS = 2;

const EXAMPLES = `
Examples:
  unwind                                        serve the playground
  unwind run main.cpp --compiler vs2013         run as Visual C++ 2013 would
  unwind run main.cpp --heap 64K --explain      run out of memory, and say what went wrong
  unwind compare main.cpp --std c++14           find where compilers disagree
  unwind sweep main.cpp                         find the allocation whose failure leaks

"unwind run --help" lists the options and the compilers.`;

const program = new Command('unwind')
  .description('Shows what a C++ program does when things go wrong.')
  .version(version)
  .enablePositionalOptions()
  .helpCommand(true)
  .exitOverride()
  .configureOutput({
    outputError: (text, write) => write(`unwind: ${text.replace('error: ', '').trim().replaceAll('\n', ' ')}\n`),
  })
  .addHelpText('after', EXAMPLES);

withRunOptions(program.command('run'))
  .description('run each file')
  .argument('<file...>', 'C++ source, or - for standard input')
  .option('--explain', 'also print warnings, findings and the cause of the ending (the default on a terminal)')
  .action(async (files: string[], options: RunOptions) => (await import('./run')).run(files, options));

withRunOptions(program.command('compare'))
  .description('run on every compiler, side by side')
  .argument('<file>', 'C++ source, or - for standard input')
  .option('--compilers <ids>', 'only these, separated by commas', parseCompilers)
  .action(async (file: string, options: CompareOptions) => (await import('./compare')).compare(file, options));

withRunOptions(program.command('sweep'))
  .description('fail each allocation in turn')
  .argument('<file>', 'C++ source, or - for standard input')
  .action(async (file: string, options: RunOptions) => (await import('./sweep')).sweep(file, options));

withRunOptions(program.command('link'))
  .description('print a share link')
  .argument('<file>', 'C++ source, or - for standard input')
  .option('--base <url>', 'where the playground is hosted', parseBase, `http://127.0.0.1:${DEFAULT_PORT}/`)
  .option('--title <text>', 'a title for the program')
  .option('--notes <text>', 'notes, shown above it')
  .option('--question <text>', 'ask for a prediction of the output')
  .option('--view <view>', 'run, compare or sweep')
  .option('--step <n>', 'the step to open at, from 0', Number)
  .action(async (file: string, options: LinkOptions) => (await import('./link')).link(file, options));

program
  .option('--port <n>', `serve the playground on this port (default: ${DEFAULT_PORT}, or a free one)`, parsePort)
  .allowExcessArguments()
  .hook('preSubcommand', (parent, command) => {
    if ('port' in parent.opts()) throw new UsageError(`--port is for serving, and does not go with ${command.name()}`);
  })
  .action(async ({ port }: { port?: number }, { args }: Command) => {
    if (args.length > 0) throw new UsageError(`unknown command '${args[0]}'; use run, compare, sweep or link`);
    // The built command stands in dist/cli, beside dist/web.
    await (await import('./serve')).serve(new URL(/* @vite-ignore */ '../web/', import.meta.url), port);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : USAGE_STATUS;
  } else if (error instanceof UsageError || error instanceof ScenarioError) {
    console.error(`unwind: ${error.message}`);
    process.exitCode = USAGE_STATUS;
  } else {
    throw error;
  }
});
