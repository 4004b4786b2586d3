/** HTTP requests and responses as a tree of fields, all under {@code http}. Start at {@link HttpDecoder}. */
package org.mcpttss.message.http;
