// Types of the system clock's domain.

package ifp_control_pkg;
  // One access by the CPU, for one clock. Read data follows on the next.
  typedef struct packed {
    logic        valid;
    logic [3:0]  write_bytes;  // none for a read
    logic [13:0] word;         // address within the device, in 32-bit words
    logic [31:0] data;
  } bus_request_t;

  // The CPU's devices, by bits 18:16 of the address; model/firmware/cpu/link.ld agrees.
  localparam int ProgramDevice = 0;
  localparam int VariablesDevice = 1;
  localparam int SettingsDevice = 2;
  localparam int StatisticsDevice = 3;
  localparam int RegistersDevice = 4;
  localparam int CommonDevices = 5;
  localparam int ExtensionDevice = 5;  // more of the firmware
  localparam int As0260Devices = 6;
  localparam int TablesDevice = 6;
  localparam int Ap0100Devices = 7;

  localparam int ProgramBytes = 64 * 1024;
  localparam int PatchBytes = 4 * 1024;  // at the top of them

  localparam int Ap0100RomBytes = 8 * 1024;
  localparam int As0260RomBytes = 16 * 1024;

  // The CPU's events register.
  typedef struct packed {
    logic posted;
    logic alarm;
    logic pins;
    logic serial_done;
    logic command;
    logic frame_lost;
    logic frame_ended;
    logic frame_started;
  } events_t;

  // One byte of a host transfer. The slave takes read data three clocks later.
  typedef struct packed {
    logic        read;
    logic        write;
    logic [15:0] address;
    logic [7:0]  data;
  } host_request_t;

  typedef struct packed {
    logic run;
    logic commit;  // one clock
  } core_request_t;

  // All but `stopped`, the phase and the CRC last one clock.
  typedef struct packed {
    logic [31:0] frame_crc;
    ifp_pkg::faults_t faults;
    logic [21:0] raster_phase;
    logic stopped;
    logic loaded;
    logic frame_lost;
    logic frame_ended;
    logic frame_started;
  } core_status_t;

  // These two have the control registers' names.
  typedef struct packed {
    ifp_pkg::table_write_t table_write;
    logic resynced;
  } ap0100_request_t;

  typedef struct packed {
    logic [31:0] hispi_errors;
    logic [1:0]  resync;
  } ap0100_status_t;

  typedef struct packed {
    logic [23:0] length;
    logic [3:0]  flags;
  } jpeg_status_t;
endpackage
