/** What the server holds between requests, within bounds. */
package tropic.web.store;
