# Clocks, delays at the pins, and the crossings. Vivado derives the MMCM's three outputs.
create_clock -name board -period 10.000 [get_ports clk_i]
create_clock -name sensor -period 13.468 [get_ports pixclk_in_i]
create_generated_clock -name extclk [get_pins u_clocks/u_mmcm/CLKOUT0]
create_generated_clock -name core [get_pins u_clocks/u_mmcm/CLKOUT1]
create_generated_clock -name system [get_pins u_clocks/u_mmcm/CLKOUT2]

# The sensor's outputs change as its clock falls. Allow 3 ns either way, level shifter included.
set sensor_bus [get_ports {fv_in_i lv_in_i din_i[*]}]
set_input_delay -clock sensor -clock_fall -max 3.0 $sensor_bus
set_input_delay -clock sensor -clock_fall -min -3.0 $sensor_bus
set_property IOB TRUE $sensor_bus

# PIXCLK_OUT is either clock, inverted. The host gets 2 ns of set-up and of hold.
create_generated_clock -name port_core -source [get_pins u_clocks/u_mmcm/CLKOUT1] -divide_by 1 -invert \
  [get_ports pixclk_out_o]
create_generated_clock -name port_extclk -source [get_pins u_clocks/u_mmcm/CLKOUT0] -divide_by 1 -invert \
  -add -master_clock extclk [get_ports pixclk_out_o]
set video_bus [get_ports {fv_out_o lv_out_o dout_o[*] gpio_io[*]}]
set_output_delay -clock port_core -max 2.0 $video_bus
set_output_delay -clock port_core -min -2.0 $video_bus
set_output_delay -clock port_extclk -max 2.0 -add_delay $video_bus
set_output_delay -clock port_extclk -min -2.0 -add_delay $video_bus
set_false_path -from [get_clocks {extclk system}] -to [get_clocks port_core]
set_false_path -from [get_clocks {core system}] -to [get_clocks port_extclk]

# The other pins are slow, and are synchronised or paced by the firmware.
set_false_path -from [get_ports {reset_button_ni uart_rx_i reset_bar_i standby_i frame_sync_i \
  saddr_i sclk_i sdata_io gpio_io[*] m_sdata_io spi_sdi_i}]
set_false_path -to [get_ports {led_o[*] uart_tx_o sdata_io ext_clk_out_o reset_bar_out_o \
  trigger_out_o m_sclk_io m_sdata_io spi_sclk_o spi_sdo_o spi_cs_bar_o}]

# Every crossing is in a shared cell. A limit of one fast period keeps Gray codes in order.
set_max_delay -datapath_only 13.0 -from [get_clocks sensor] -to [get_clocks core]
set_max_delay -datapath_only 13.0 -from [get_clocks core] -to [get_clocks {sensor system extclk}]
set_max_delay -datapath_only 13.0 -from [get_clocks system] -to [get_clocks {core extclk}]
set_max_delay -datapath_only 13.0 -from [get_clocks extclk] -to [get_clocks core]
set_false_path -to [get_pins -hierarchical -filter {NAME =~ *held_q_reg*/PRE || NAME =~ *open_q_reg/CLR}]
