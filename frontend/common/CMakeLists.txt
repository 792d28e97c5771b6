infer_add_library(infer_common USES infer_solver Boost::headers fmt::fmt PkgConfig::utf8proc Threads::Threads)
