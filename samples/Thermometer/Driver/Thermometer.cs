using System.Globalization;
using UncGen;

namespace Thermometry
{
    /// <summary>A platinum resistance thermometer on an ohmmeter.</summary>
    public sealed class Thermometer
    {
        private readonly IConnection _ohmmeter;
        private readonly Calibration _calibration;

        public Thermometer(IConnection ohmmeter, Calibration calibration)
        {
            _ohmmeter = ohmmeter;
            _calibration = calibration;
        }

        /// <summary>The temperature from the mean of several readings. Its σ has their scatter and the calibration in it.</summary>
        public Celsius Read(int count)
        {
            var ohms = new double[count];
            for (int i = 0; i < count; i++)
            {
                ohms[i] = double.Parse(_ohmmeter.Query("MEAS:FRES?"), CultureInfo.InvariantCulture);
            }

            Resistance resistance = Readings.Of<Resistance>(ohms, label: "readings").Mean;
            Measurement aboveIcePoint = (resistance / _calibration.IcePoint - 1) / _calibration.Alpha;
            return Celsius.Exact(0) + aboveIcePoint;
        }
    }
}
