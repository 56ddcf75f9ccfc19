/* SQL functions that are written in JavaScript. */
#pragma once

#include "values.h"

/* Takes a connection, a name, a number of arguments, a kind and a handler, which lib/functions.js describes. */
napi_value js_create_function(napi_env env, uint64_t connection, const napi_value *arguments);
