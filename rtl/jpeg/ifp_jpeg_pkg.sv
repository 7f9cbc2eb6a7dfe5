// Types and tables of the JPEG encoder.

package ifp_jpeg_pkg;
endpackage
