/**
 * Reads xlsx workbooks (ECMA-376) as a stream, with the JDK's zip and StAX. A library would bring its own zip and XML
 * parsers to embed, and the limits on unpacking need every byte to pass through here.
 */
@NullMarked
package org.alea.data.workbook;

import org.jspecify.annotations.NullMarked;
