/* Conversions between JavaScript's values and Tartan's. One that fails has thrown, and returns NULL or false. */
#pragma once

#include <node_api.h>
#include <tartan.h>

/* Throws the last error, as a plain Error with its details, unless the code is one of success. */
bool succeeded(napi_env env, int code);

/* The caller frees the result. `what` names the value in an error. It must be a string, and hold no NUL. */
char *to_c_string(napi_env env, napi_value string, const char *what);

/* Anything but a BigInt gives 0, which the library refuses. */
uint64_t to_handle(napi_env env, napi_value bigint);

napi_value from_handle(napi_env env, uint64_t handle);

/* A number if one holds it exactly, and otherwise a BigInt. */
napi_value from_integer(napi_env env, int64_t integer);

napi_value from_value(napi_env env, const tartan_value *value);

bool is_undefined(napi_env env, napi_value value);

/* `number` names the parameter in an error. A text is a copy, for free_value to free; a blob is the array's own. */
bool to_value(napi_env env, napi_value value, uint32_t number, tartan_value *converted);
void free_value(const tartan_value *converted);
