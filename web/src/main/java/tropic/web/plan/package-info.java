/** An order of a shop's jobs: its figures, what a move costs, critical paths and downloads. */
package tropic.web.plan;
