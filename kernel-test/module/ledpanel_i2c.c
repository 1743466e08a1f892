// SPDX-License-Identifier: EPL-2.0 OR GPL-2.0-only
/*
 * Three I2C buses on the test board's clock and data lines, for as long as this module is loaded. Bus 1 is the kernel's
 * own i2c-gpio. Buses 2 and 3 pass their transfers on to it, but offer only SMBus functions, as a PC's controllers do:
 * bus 2 with block transfers, and bus 3 without.
 */
#include <linux/gpio/machine.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/platform_device.h>

enum { CLOCK = 17, DATA = 27 };

static struct gpiod_lookup_table pins = {
	.dev_id = "i2c-gpio.1",
	.table = {
		GPIO_LOOKUP_IDX("pinctrl-bcm2711", DATA, NULL, 0, GPIO_OPEN_DRAIN | GPIO_PULL_UP),
		GPIO_LOOKUP_IDX("pinctrl-bcm2711", CLOCK, NULL, 1, GPIO_OPEN_DRAIN | GPIO_PULL_UP),
		{}
	},
};

static struct platform_device *device;
static struct i2c_adapter *wires;

static u32 smbus_functions(struct i2c_adapter *adapter)
{
	return I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA | (adapter->nr == 2 ? I2C_FUNC_SMBUS_I2C_BLOCK : 0);
}

static int smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags, char direction, u8 command,
			  int size, union i2c_smbus_data *data)
{
	if (size != I2C_SMBUS_BYTE && size != I2C_SMBUS_BYTE_DATA && (size != I2C_SMBUS_I2C_BLOCK_DATA || adapter->nr != 2))
		return -EOPNOTSUPP;
	return i2c_smbus_xfer(wires, address, flags, direction, command, size, data);
}

static const struct i2c_algorithm smbus_only = { .smbus_xfer = smbus_transfer, .functionality = smbus_functions };
static struct i2c_adapter with_blocks = { .owner = THIS_MODULE, .algo = &smbus_only, .nr = 2, .name = "SMBus" };
static struct i2c_adapter bytes_only = { .owner = THIS_MODULE, .algo = &smbus_only, .nr = 3, .name = "SMBus, bytes" };

static int __init buses_init(void)
{
	gpiod_add_lookup_table(&pins);
	device = platform_device_register_simple("i2c-gpio", 1, NULL, 0);
	wires = i2c_get_adapter(1);
	if (!wires)
		return -ENODEV;
	return i2c_add_numbered_adapter(&with_blocks) ?: i2c_add_numbered_adapter(&bytes_only);
}
module_init(buses_init);

static void __exit buses_exit(void)
{
	i2c_del_adapter(&bytes_only);
	i2c_del_adapter(&with_blocks);
	i2c_put_adapter(wires);
	platform_device_unregister(device);
	gpiod_remove_lookup_table(&pins);
}
module_exit(buses_exit);

MODULE_DESCRIPTION("I2C buses for the ledpanel binding's test");
MODULE_LICENSE("GPL");
