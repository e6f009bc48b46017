/** Solves that run one after another, and can be watched and stopped. */
package tropic.web.solve;
