/** From an uploaded file to a shop: options, corrected cells, and what the page shows of both. */
package tropic.web.shop;
