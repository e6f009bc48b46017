/** The server of {@code tropic serve}: its guards, its routes and the page's files. */
package tropic.web;
