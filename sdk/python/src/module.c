#include "native.h"

PyObject *session_type;

static PyMethodDef functions[] = {{"report_unraisable", report_unraisable, METH_VARARGS, NULL}, {0}};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "tartan._native", .m_size = -1,
                                 .m_methods = functions};

PyMODINIT_FUNC PyInit__native(void) {
    PyObject *module = PyModule_Create(&definition);
    session_type = module ? PyType_FromSpec(&session_spec) : NULL;
    PyObject *statement_type = session_type ? PyType_FromSpec(&statement_spec) : NULL;
    bool valid = statement_type && PyModule_AddObjectRef(module, "Session", session_type) == 0 &&
                 PyModule_AddObjectRef(module, "Statement", statement_type) == 0 &&
                 PyModule_AddStringConstant(module, "version", tartan_version()) == 0 && interrupts_start();
    Py_XDECREF(statement_type);
    if (!valid) {
        Py_CLEAR(module);
    }
    return module;
}
