// Each way through start-up, after each kind of reset.
//
// Once the built-in image has been chosen, why it was has no bearing on the search for a sensor.

module ifp_boot_cover (
    input logic       clk_i,
    input logic       hard_rst_i,
    input logic       soft_reset_i,
    input logic       started_i,         // start-up has ended
    input logic [7:0] mode_i,            // IFP_BOOT_MODE
    input logic [7:0] image_status_i,    // IFP_IMAGE_STATUS
    input logic [7:0] sensor_address_i,  // IFP_SENSOR_ADDRESS
    input logic       sensor_awake_i
);
  typedef enum logic [7:0] {
    Host,
    Auto,
    Flash,
    BuiltIn
  } mode_e;

  typedef enum logic [7:0] {
    Good,
    NoMemory,
    NotRead,
    Blank,
    Foreign,
    Newer,
    Damaged
  } image_status_e;

  typedef enum logic [7:0] {
    NotSought,
    Missing,
    Found
  } sensor_e;

  covergroup boot_paths with function sample (logic [23:0] outcome, logic was_soft);
    path: coverpoint outcome {
      bins host_no_memory_waiting = {{Host, NoMemory, NotSought}};
      bins auto_good_with_sensor = {{Auto, Good, Found}};
      bins auto_good_without_sensor = {{Auto, Good, Missing}};
      bins auto_no_memory_with_sensor = {{Auto, NoMemory, Found}};
      bins auto_no_memory_without_sensor = {{Auto, NoMemory, Missing}};
      bins auto_blank_with_sensor = {{Auto, Blank, Found}};
      bins auto_blank_without_sensor = {{Auto, Blank, Missing}};
      bins auto_foreign_with_sensor = {{Auto, Foreign, Found}};
      bins auto_foreign_without_sensor = {{Auto, Foreign, Missing}};
      bins auto_newer_with_sensor = {{Auto, Newer, Found}};
      bins auto_newer_without_sensor = {{Auto, Newer, Missing}};
      bins auto_damaged_with_sensor = {{Auto, Damaged, Found}};
      bins auto_damaged_without_sensor = {{Auto, Damaged, Missing}};
      bins flash_good_with_sensor = {{Flash, Good, Found}};
      bins flash_good_without_sensor = {{Flash, Good, Missing}};
      bins flash_good_waiting = {{Flash, Good, NotSought}};
      bins built_in_no_memory_with_sensor = {{BuiltIn, NoMemory, Found}};
      bins built_in_no_memory_without_sensor = {{BuiltIn, NoMemory, Missing}};
      bins built_in_no_memory_waiting = {{BuiltIn, NoMemory, NotSought}};
      bins built_in_blank_waiting = {{BuiltIn, Blank, NotSought}};
      bins built_in_foreign_waiting = {{BuiltIn, Foreign, NotSought}};
      bins built_in_newer_waiting = {{BuiltIn, Newer, NotSought}};
      bins built_in_damaged_waiting = {{BuiltIn, Damaged, NotSought}};
    }
    reset: coverpoint was_soft {bins by_pin = {0}; bins by_register = {1};}
    path_by_reset: cross path, reset;
    // Outside the cross, as a hard reset clears the option.
    boot_option: coverpoint outcome {
      bins skip_spi = {{Host, NotRead, NotSought}};
    }
  endgroup

  boot_paths group = new;

  logic soft_q, started_q;

  function automatic sensor_e sensor();
    if (!sensor_awake_i) return NotSought;
    return sensor_address_i == '0 ? Missing : Found;
  endfunction

  always_ff @(posedge clk_i) begin
    started_q <= started_i;
    if (soft_reset_i) soft_q <= 1'b1;
    if (hard_rst_i) soft_q <= 1'b0;
    if (started_i && !started_q && !hard_rst_i)
      group.sample({mode_i, image_status_i, sensor()}, soft_q);
  end
endmodule
