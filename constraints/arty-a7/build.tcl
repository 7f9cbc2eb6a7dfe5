# From the project's root, after `scripts/synth arty-a7`:
#   vivado -mode batch -source constraints/arty-a7/build.tcl [-tclargs ap0100]
# Vivado has not run this script.
set chip [expr {$argc > 0 ? [lindex $argv 0] : "ap0101"}]
set id [dict get {ap0101 352 ap0100 98} $chip]
set out build/synth/arty-a7-$chip

set list [open rtl/openifp.f]
foreach line [split [read $list] "\n"] {
  if {[string match *.v $line]} { read_verilog rtl/$line }
  if {[string match *.sv $line]} { read_verilog -sv rtl/$line }
}
close $list
foreach module {uart uart_bridge power_on_reset replacement artix_clocks arty_a7} {
  read_verilog -sv rtl/boards/ifp_$module.sv
}
read_xdc constraints/arty-a7/pins.xdc
read_xdc constraints/arty-a7/timing.xdc

synth_design -top ifp_arty_a7 -part xc7a100tcsg324-1 -verilog_define SYNTHESIS \
  -generic ChipId=$id -generic FirmwareFile=\"[file normalize $out/firmware.hex]\" \
  -generic ExtensionFile=\"[file normalize $out/extension.hex]\"
opt_design
place_design
route_design
report_utilization -hierarchical -file $out/utilization.txt
report_timing_summary -file $out/timing.txt
report_cdc -file $out/crossings.txt
foreach check {-setup -hold} {
  if {[get_property SLACK [get_timing_paths $check]] < 0} { error "timing is missed; see $out/timing.txt" }
}
write_bitstream -force $out/openifp.bit
puts "openFPGALoader -b arty_a7_100t $out/openifp.bit"
