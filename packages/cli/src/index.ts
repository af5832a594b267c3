/**
 * The `queuewise` command. It exports nothing: programs use `@queuewise/models`, `@queuewise/workloads` and
 * `@queuewise/report`, as the command does.
 *
 * @packageDocumentation
 */
export {};
