package dev.tilewright.internal.server;

/** The code behind one operation of the OpenAPI document. It runs on a worker thread, and may block. */
interface Endpoint {
    Reply answer(Call call);
}
